import { Field, Textarea } from '@fluentui/react-components';
import { lineSheetJob } from '../../sheets/explore/line';
import { rangesOf } from '../../tables/design';
import { lineJob } from '../../tables/explore/line';
import { LINE_FIELDS } from '../../tables/explore/line-fields';
import { stationsOfTable } from '../../tables/explore/schedule-file';
import { readStations } from '../../tables/explore/stations';
import { decodeText } from '../../tables/files/decode';
import { readTextTable } from '../../tables/files/text-table';
import { usePane } from '../context';
import { Fold, useCommonStyles } from '../controls';
import { IssueCopy } from '../design/IssueCopy';
import { Form } from '../explore/Form';
import { InsertSheetButton } from '../explore/InsertSheetButton';
import { useEntries, useStateInUnits, useUnits } from '../explore/use-entries';
import { useJob } from '../explore/use-job';
import { OpenButton } from '../tools/FileButtons';
import { useNotice } from '../tools/use-notice';
import { LineResults } from './LineResults';

const FIRST_STATIONS = {
  US: 'Station, Height\n0+00, 5\n0+40, 12\n0+88, 12\n1+20, 6',
  SI: 'Station, Height\n0+000, 1.5\n0+012, 3.6\n0+026, 3.6\n0+036, 2',
};

const stationsOf = (text: string) => stationsOfTable(readTextTable(new TextEncoder().encode(text)));

export function WallLinePanel() {
  const [common, units, { design, standard }] = [useCommonStyles(), useUnits(), usePane()];
  const [text, setText] = useStateInUnits((system) => FIRST_STATIONS[system]);
  const [options, setOptions] = useEntries({});
  const [notice, run] = useNotice();
  const { result, button, status } = useJob(
    'Make the schedule',
    [design, text, options],
    function* () {
      const ranges = { ...rangesOf(design), options: Object.entries(options) };
      return yield* lineJob({ ...ranges, stations: stationsOf(text) }, 'pane');
    },
  );
  const { pileTypes, lengthStep, ...following } = LINE_FIELDS;
  const form = { entries: options, onChange: setOptions, units };

  function open(bytes: Uint8Array, name: string) {
    const opened = decodeText(bytes);
    const { stations } = readStations(stationsOf(opened), units);
    setText(opened);
    return `Read ${stations.length} stations from ${name}.`;
  }

  return (
    <div className={common.stack}>
      <Field
        size="small"
        label="Stations"
        hint="Paste a table with its header: Station and Height, or Station, Top elevation and Excavation elevation. The rest of the wall is on the Design tab."
      >
        <Textarea
          size="small"
          rows={6}
          resize="vertical"
          spellCheck={false}
          textarea={{ wrap: 'off', style: { tabSize: 12 } }}
          value={text}
          onChange={(_, data) => setText(data.value)}
        />
      </Field>
      <div className={common.row}>
        <OpenButton
          label="Open a file of stations"
          accept=".csv,.tsv,.txt"
          run={run}
          onOpen={open}
        />
      </div>
      {notice}
      <Form fields={[pileTypes, lengthStep]} {...form} />
      <Fold title="Along the line" summary="layers, water, supports">
        <Form fields={Object.values(following)} {...form} />
      </Fold>
      <div className={common.row}>
        {button}
        <InsertSheetButton
          layOut={() => lineSheetJob(design, { stations: stationsOf(text), options }, standard)}
        />
        <IssueCopy />
      </div>
      {status}
      {result && <LineResults line={result} />}
    </div>
  );
}
