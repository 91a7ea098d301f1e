import { Fold } from '../controls';
import { usePane } from '../context';
import { DesignFileTool } from './DesignFileTool';
import { FunctionReference } from './FunctionReference';
import { GoalSeekTool } from './GoalSeekTool';
import { RepairTool } from './RepairTool';
import { SelfTestTool } from './SelfTestTool';
import { StandardTool } from './StandardTool';

export function ToolsPanel() {
  const { standard } = usePane();
  return (
    <>
      <Fold title="Design file" summary="open or save" defaultOpen>
        <DesignFileTool />
      </Fold>
      <Fold title="Firm standard" summary={standard?.firm ?? 'none'}>
        <StandardTool />
      </Fold>
      <Fold title="Old Goal Seek sheet" summary="check, make live">
        <GoalSeekTool />
      </Fold>
      <Fold title="Repair #NAME?" summary="on every sheet">
        <RepairTool />
      </Fold>
      <Fold title="Function reference" summary="search, insert">
        <FunctionReference />
      </Fold>
      <Fold title="Self-test" summary="does it work here?">
        <SelfTestTool />
      </Fold>
    </>
  );
}
