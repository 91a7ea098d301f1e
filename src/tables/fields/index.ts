import type { GroundPoint } from '../../engine/model/inputs/ground-line';
import type { StageRow } from '../../engine/model/inputs/stages';
import type { Layer, Load, Support, WallInputs } from '../../engine/model/wall';
import { APPARENT_FIELDS } from './apparent';
import { BASE_WATER_FIELDS } from './base-water';
import { SAFETY_FIELDS, WIDTH_FIELDS } from './embedment';
import type { Fields } from './field';
import { GEOMETRY_FIELDS } from './geometry';
import { GROUND_FIELDS } from './ground';
import { GROUND_POINT_FIELDS } from './ground-line';
import { LAGGING_FIELDS } from './lagging';
import { SOIL_FIELDS } from './layers';
import {
  AGENCY_FIELDS,
  CASE_FIELDS,
  CODE_FIELDS,
  DRAINED_FIELDS,
  underDesignCode,
} from './load-cases';
import { LEVEL_FIELDS, LOG_FIELDS, SUPPORT_LEVEL_FIELDS } from './levels';
import { LOAD_FIELDS } from './loads';
import { PILE_FIELDS } from './pile';
import { OHIO_FIELDS, OHIO_LAYER_FIELDS, PY_LAYER_FIELDS } from './py';
import { REPORT_FIELDS, REPORT_LAYER_FIELDS } from './report';
import { SPRING_FIELDS, SPRING_LAYER_FIELDS, STRESSING_FIELDS } from './springs';
import { STAGE_FIELDS } from './stages';
import { SUPPORT_FIELDS, SUPPORT_MEMBER_FIELDS } from './support-members';
import { SUPPORT_GEOMETRY_FIELDS } from './supports';
import { STABILITY_FIELDS, STABILITY_SUPPORT_FIELDS } from './stability';
import { PERMANENT_FIELDS } from './permanent';

/** The vocabulary of DESIGN's ranges. */
export const FIELDS: {
  inputs: Fields<WallInputs>;
  layers: Fields<Layer>;
  loads: Fields<Load>;
  supports: Fields<Support>;
  ground: Fields<GroundPoint>;
  stages: Fields<StageRow>;
} = {
  inputs: underDesignCode({
    ...GEOMETRY_FIELDS,
    ...GROUND_FIELDS,
    ...LEVEL_FIELDS,
    ...BASE_WATER_FIELDS,
    ...WIDTH_FIELDS,
    ...CODE_FIELDS,
    ...SAFETY_FIELDS,
    ...STABILITY_FIELDS,
    ...CASE_FIELDS,
    ...PILE_FIELDS,
    ...AGENCY_FIELDS,
    ...LAGGING_FIELDS,
    ...PERMANENT_FIELDS,
    ...SUPPORT_FIELDS,
    ...OHIO_FIELDS,
    ...APPARENT_FIELDS,
    ...REPORT_FIELDS,
    ...SPRING_FIELDS,
  }),
  layers: {
    ...SOIL_FIELDS,
    ...LOG_FIELDS,
    ...DRAINED_FIELDS,
    ...REPORT_LAYER_FIELDS,
    ...PY_LAYER_FIELDS,
    ...OHIO_LAYER_FIELDS,
    ...SPRING_LAYER_FIELDS,
  },
  loads: LOAD_FIELDS,
  supports: {
    ...SUPPORT_GEOMETRY_FIELDS,
    ...SUPPORT_LEVEL_FIELDS,
    ...SUPPORT_MEMBER_FIELDS,
    ...STABILITY_SUPPORT_FIELDS,
    ...STRESSING_FIELDS,
  },
  ground: GROUND_POINT_FIELDS,
  stages: STAGE_FIELDS,
};
