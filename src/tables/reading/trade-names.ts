/**
 * What soils reports, plans and other programs call each input. A name is here only if it has one
 * meaning. Word order, "of", plurals and the short forms in ./spelling.ts need no entry of their own.
 */
import type { InputLocation } from '../../engine/model/errors';

/** By a field's label. Names are split by "|". */
export const TRADE_NAMES: Partial<Record<InputLocation['table'], Record<string, string>>> = {
  inputs: {
    Units: 'System of units|Measurement system',
    Method: 'Analysis method|Design method',
    Height:
      'Cut depth|Cut height|Excavation height|Exposed height|Exposed wall height|Design height|Design wall height|Shoring height|Shored height|Retained soil height|Retained wall height|Maximum wall height|Maximum cut|Dredge depth|Dredge line depth',
    Spacing:
      'Center to center spacing|Pile center to center spacing|Pile centers|Post spacing|Pile spacing on center|Shaft spacing|Hole spacing',
    'Hole diameter':
      'Borehole diameter|Bore diameter|Drill diameter|Drill hole diameter|Drilled shaft diameter|Auger diameter|Auger size|Hole size|Pier diameter|Caisson diameter|Socket diameter|Predrill diameter',
    Backfill: 'Shaft backfill|Pile backfill|Hole fill|Encasement',
    Service: 'Service life|Design life',
    Embedment:
      'Embedment depth|Embedment length|Pile embedment|Pile embedment depth|Embedded length|Embedded depth|Toe depth|Toe embedment|Toe penetration|Penetration|Penetration depth|Actual embedment',
    'Least embedment':
      'Minimum embedment|Minimum embedment depth|Minimum pile embedment|Minimum penetration',
    'Moment factor':
      'Overturning factor|Overturning safety factor|Rotation safety factor|Moment safety factor',
    'Embedment factor': 'Embedment multiplier|Embedment increase factor',
    'Kp factor':
      'Kp safety factor|Passive safety factor|Passive pressure safety factor|Passive resistance safety factor',
    'Cohesion factor': 'Cohesion safety factor',
    Section: 'Pile size|Pile shape|Steel section|Steel shape|Pile designation|Section name',
    'Yield stress':
      'Yield strength|Steel yield|Steel yield stress|Steel yield strength|Pile yield strength|Steel Fy|Pile Fy',
    'Allowable stress': 'Allowable steel stress|Steel allowable bending stress',
    'Deflection limit':
      'Maximum deflection|Maximum allowable deflection|Allowable pile deflection|Allowable lateral deflection|Allowable movement|Movement limit|Pile deflection limit|Permissible deflection|Deflection criteria|Deflection criterion',
    'Steel modulus': "Modulus of elasticity|Young's modulus|Steel modulus of elasticity",
    Ix: 'Moment of inertia',
    'Top of wall elevation':
      'Top of wall|TOW|TOW elevation|Top elevation|Top of pile elevation|Top of shoring elevation',
    'Water table':
      'Water|Water depth|Water level|Water table depth|Design water table|Design water depth|Design water level|GWT|GWL|GWT depth|Phreatic surface',
    'Water table elevation':
      'Water elevation|Water level elevation|Water behind elevation|Design water elevation|GWT elevation',
    'Water in front':
      'Water level in front|Water in the excavation|Dewatered depth|Passive side water',
    'Water unit weight': 'Gamma w|Gamma water',
    'Back slope':
      'Back slope angle|Backfill slope angle|Backfill angle|Backfill inclination|Slope behind the wall|Slope above the wall|Retained slope',
    'Front slope':
      'Foreslope|Front slope angle|Toe slope angle|Slope in front of the wall|Slope below the wall',
    'Seismic kh': 'Seismic coefficient|Horizontal seismic coefficient',
    'Seismic kv': 'Vertical seismic coefficient',
    'Arching capability':
      'Passive diameters|Passive pile diameters|Passive width factor|Passive width multiplier|Passive multiplier|Isolation factor|Isolated pile factor',
    'Passive width':
      'Passive pressure width|Effective passive width|Passive acts over|Passive acts on',
    'Active width': 'Active pressure width|Effective active width|Active acts over|Active acts on',
    'Ignored depth':
      'Ignore top|Ignore upper|Ignore depth|Ignore passive depth|Ignore passive top|Ignore passive upper|Ignore top of passive|Disturbed depth',
    'Maximum passive pressure':
      'Maximum passive|Maximum passive resistance|Passive cap|Passive limit|Passive pressure cap|Passive pressure limit|Limiting passive pressure',
    'Apparent pressure':
      'Apparent earth pressure|AEP|Apparent lateral earth pressure|Envelope pressure|Trapezoidal pressure|Trapezoidal earth pressure|Braced pressure|Braced earth pressure',
    'Lagging thickness':
      'Lagging size|Timber size|Timber thickness|Board thickness|Plank thickness|Timber lagging size',
    'Lagging share':
      'Lagging percentage|Lagging percent|Lagging fraction|Lagging pressure percentage',
    'Lagging pressure limit': 'Maximum lagging pressure|Lagging cap|Lagging pressure cap',
    'Bond stress':
      'Bond strength|Ultimate bond|Ultimate bond stress|Ultimate bond strength|Grout to ground bond|Tieback bond stress',
    'Bond diameter': 'Tieback hole diameter|Grout diameter|Grout hole diameter',
    'Support spacing': 'Raker spacing|Brace spacing|Horizontal tieback spacing',
    'Wale section': 'Wale|Wale size',
    'Over-excavation': 'Overcut|Over-excavation depth',
    'SPT N': 'N value|SPT N value|N60|SPT blow count',
    'Skin friction': 'Side friction|Shaft friction|Side resistance|Ultimate skin friction',
    'End bearing': 'Tip resistance|Tip bearing|Ultimate end bearing',
  },
  layers: {
    Name: 'Stratum|Strata|Stratum no|Material|Material type|Soil type|Soil name|Soil layer|Soil unit|Geologic unit|Formation|Layer name|Layer no|Layer number',
    'Soil description':
      'Material description|Layer description|Stratum description|Visual description|Lithology',
    USCS: 'USCS symbol|USCS class|USCS classification|USCS group|Group symbol|Classification|Soil classification',
    'SPT N':
      'N|SPT|N value|SPT N value|N60|N160|SPT N60|Nspt|Blow count|SPT blow count|Blows|Blows per foot|Blows/ft|BPF|Average N|Field N',
    Thickness: 'Layer thickness|Stratum thickness',
    Top: 'From|Top depth|Depth from|Layer top|Depth to top of layer|Start depth',
    Bottom: 'To|Base|Bottom depth|Base depth|Layer bottom|Depth to bottom of layer|End depth',
    'Top elevation': 'Elevation from|Top of layer elevation|Top level',
    'Bottom elevation': 'Base elevation|Bottom of layer elevation|Bottom level',
    'Unit weight':
      'Weight|Soil weight|Total weight|Wet weight|Bulk weight|In-situ weight|In-place weight|Natural weight|Moist soil weight|Total soil weight|Gamma t|Gamma m|Gamma total|Gamma moist|Gamma wet|Gamma bulk',
    'Saturated weight': 'Gamma saturated|Saturated soil weight',
    'Dry weight': 'Gamma d|Gamma dry',
    Phi: 'Phi angle|Internal friction|Internal friction angle|Soil friction angle|Effective friction angle|Angle of shearing resistance|Effective phi',
    Cohesion:
      'Soil cohesion|Effective cohesion|Undrained cohesion|Cohesion intercept|Undrained shear strength',
    Ka: 'Active coefficient|Active pressure coefficient',
    Kp: 'Passive coefficient|Passive pressure coefficient',
    K0: 'Ko|At-rest coefficient|At-rest pressure coefficient',
    'Active fluid pressure': 'Active pressure|Active fluid weight|Active EFW|Active EFD',
    'Passive fluid pressure':
      'Passive pressure|Passive resistance|Passive fluid weight|Passive EFW|Passive EFD',
    'Wall friction': 'Wall friction angle|Interface friction|Interface friction angle',
    OCR: 'Overconsolidation ratio',
    k: 'p-y modulus|Soil modulus k',
    e50: 'Strain factor|Strain at 50%',
  },
  loads: {
    Type: 'Kind|Surcharge type',
    Value: 'Magnitude|Intensity|Pressure|q|Load value',
    From: 'Start|Setback|Distance from wall|Near edge',
    To: 'End|Far edge',
  },
  supports: {
    Depth:
      'Support depth|Tieback depth|Strut depth|Depth below top|Depth from top|Depth below top of wall',
    Elevation: 'Support elevation|Tieback elevation|Strut elevation',
    Angle:
      'Declination|Dip|Tieback angle|Tieback inclination|Inclination angle|Angle below horizontal|Angle from horizontal',
    'Unbonded length': 'No-load length|No-load zone|Free stressing length|Stressing length',
    'Bond length': 'Fixed length|Bond zone length',
    'Bond stress': 'Bond strength|Ultimate bond stress',
    'Lock-off': 'Lock-off load|Preload|Prestress',
  },
};

/** Other names of a choice, wherever it is offered. */
export const TRADE_CHOICES: Readonly<Record<string, string>> = {
  US: 'USCS|USC|US units|English units|Imperial units',
  SI: 'SI units|Metric units',
  'Lean concrete': 'Lean|Lean mix|Lean mix concrete',
  Granular:
    'CLSM|CDF|Flowable fill|Controlled density fill|Sand cement slurry|Crushed rock|Crushed stone',
  Concrete: 'Structural|Structural mix',
  Timber: 'Timber lagging|Wood lagging|Lumber|Treated timber',
  Precast: 'Precast panel|Precast panels|Concrete panel|Concrete panels',
  Temporary: 'Temp',
  Permanent: 'Perm',
  'At rest': 'K0|Ko',
  Lateral: 'Lateral pressure|Uniform lateral|Lateral surcharge|Horizontal pressure',
  Uniform: 'Uniform vertical|Vertical surcharge|Area|Areal|Blanket',
  Strip: 'Strip load|Strip footing',
  Line: 'Line load',
  Point: 'Point load|Concentrated',
  Railroad: 'Rail|Train|E80|Cooper E80',
  Tieback: 'Tiebacks|Soil anchor|Rock anchor|Grouted anchor',
  Strut: 'Prop|Cross-lot brace|Cross brace',
  Raker: 'Raker brace|Raking shore',
};
