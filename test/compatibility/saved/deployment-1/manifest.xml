<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0" xmlns:ov="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="TaskPaneApp">
  <Id>60b3b6a6-11c8-4fcd-a183-b2ea40378ba6</Id>
  <!-- Office takes no version below 1.0, so this is not the package's version. -->
  <Version>1.0.0.0</Version>
  <ProviderName>SHORING</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="SHORING"/>
  <Description DefaultValue="Soldier pile and lagging wall design: live functions and calc sheets, with no Goal Seek."/>
  <IconUrl DefaultValue="https://example.com/shoring/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://example.com/shoring/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://example.com/shoring/help.html#troubleshooting"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
      <Set Name="CustomFunctionsRuntime" MinVersion="1.1"/>
      <Set Name="ExcelApi" MinVersion="1.12"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://example.com/shoring/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Taskpane.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Script.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Taskpane.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Functions.Metadata.Url"/>
            </Metadata>
            <Namespace resid="Functions.Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title"/>
            <Description resid="GetStarted.Description"/>
            <LearnMoreUrl resid="Help.Url"/>
          </GetStarted>
          <FunctionFile resid="Taskpane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Shoring.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Shoring.OpenPane">
                  <Label resid="OpenPane.Label"/>
                  <Supertip>
                    <Title resid="OpenPane.Label"/>
                    <Description resid="OpenPane.Tooltip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="64" resid="Icon.64"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Taskpane.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://example.com/shoring/assets/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://example.com/shoring/assets/icon-32.png"/>
        <bt:Image id="Icon.64" DefaultValue="https://example.com/shoring/assets/icon-64.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://example.com/shoring/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Taskpane.Url" DefaultValue="https://example.com/shoring/taskpane.html"/>
        <bt:Url id="Functions.Script.Url" DefaultValue="https://example.com/shoring/functions.js"/>
        <bt:Url id="Functions.Metadata.Url" DefaultValue="https://example.com/shoring/functions.json"/>
        <bt:Url id="Help.Url" DefaultValue="https://example.com/shoring/help.html"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Functions.Namespace" DefaultValue="SHORING"/>
        <bt:String id="GetStarted.Title" DefaultValue="SHORING is ready"/>
        <bt:String id="Group.Label" DefaultValue="SHORING"/>
        <bt:String id="OpenPane.Label" DefaultValue="Design Wall"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="GetStarted.Description" DefaultValue="Choose Design Wall on the Home tab, or type =SHORING. in a cell."/>
        <bt:String id="OpenPane.Tooltip" DefaultValue="Design a soldier pile and lagging wall, and insert its calc sheet."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
