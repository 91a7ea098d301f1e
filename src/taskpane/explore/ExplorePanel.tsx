import { useId, useState } from 'react';
import { sensitivitySheetJob } from '../../sheets/explore/sensitivity';
import { usePane } from '../context';
import { Tabs, useCommonStyles } from '../controls';
import { CheapestTool } from './CheapestTool';
import { InsertSheetButton } from './InsertSheetButton';
import { SolveTool } from './SolveTool';
import { SweepTool } from './SweepTool';
import { useEntries } from './use-entries';

const QUESTIONS = {
  Vary: 'Height',
  Result: 'Pile length',
  'Second result': 'Section',
  'Solve for': 'Height',
  'So that': 'Status',
  Is: 'OK',
};

export function ExplorePanel() {
  const [common, id, { design, standard }] = [useCommonStyles(), useId(), usePane()];
  const [shown, setShown] = useState('Cheapest');
  const [questions, onChange] = useEntries(
    { ...QUESTIONS, Over: '8 to 18 by 2', From: '4', To: '40' },
    { ...QUESTIONS, Over: '2.5 to 5.5 by 0.5', From: '1', To: '12' },
  );
  const children = (
    <InsertSheetButton layOut={() => sensitivitySheetJob(design, questions, standard)} />
  );
  const shared = { questions, onChange, children };
  const tools = Object.entries({
    Cheapest: <CheapestTool />,
    Sweep: <SweepTool {...shared} />,
    Solve: <SolveTool {...shared} />,
  });
  return (
    <div className={common.stack}>
      <Tabs
        label="Ways to explore"
        titles={tools.map(([title]) => title)}
        selected={shown}
        onSelect={setShown}
        idOf={(title) => id + title}
      />
      {tools.map(([title, tool]) => (
        <div key={title} role="tabpanel" aria-labelledby={id + title} hidden={title !== shown}>
          <div className={common.stack}>{tool}</div>
        </div>
      ))}
    </div>
  );
}
