import { sizeBoards } from './boards';
import type { LaggingInputs } from '../../model/inputs/lagging';
import { sizePanels } from './panels';
import { sizePlate } from './plate';
import type { Sized, Strip } from './strip';

export function sizeLagging(strip: Strip, inputs: LaggingInputs): Sized {
  if (inputs.lagging === 'Precast') return sizePanels(strip, inputs);
  return inputs.lagging === 'Steel plate' ? sizePlate(strip, inputs) : sizeBoards(strip, inputs);
}
