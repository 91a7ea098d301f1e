/**
 * Goal Seek sheets of different layouts, written from the sources' problems. `root` is the source's
 * diagram solved without rounding, by separate statics; the printed figure is in each comment.
 */
import { originalSheet } from './original';

const pdh = Object.fromEntries(
  originalSheet({ K22: -17.39 }).cells.map(({ row, column, value, formula }) => [
    `${'ABCDEFGHIJK'[column]}${row + 1}`,
    formula ?? value,
  ]),
);

export const BOOKS = {
  /** PDH G112, Example 3, prints 19.7 ft. Its Msum has a pole at Y = −H/2. */
  'the PDH sheet, left on its false root': {
    sheets: { Wall: pdh },
    seek: { set: 'J22', goal: '0', changing: 'K22' },
    root: 19.7338,
    verdict: /−17.39 in K22 is a false root.*outside the range. The root is 19.7338/,
    input: ['E7', 15],
  },

  /** Caltrans 10-2 prints D = 7.10 ft: moments about the tie, as the coefficients of a cubic. */
  'a cubic in one column': {
    sheets: {
      Wall: {
        ...{ B1: 18, B2: 6, B3: '=2/3', B4: 35, B5: '=115*115/35', B6: '=1000*35/115' },
        B8: '=B3*(B5-B4)/3',
        B9: '=B3*((B5-B4)*(B1-B2)-B4*B1)/2',
        B10: '=-B3*B4*B1*(B1-B2)',
        B11: '=-B4*B1^2/2*(2*B1/3-B2)-B6*B1*(B1/2-B2)',
        B13: 6,
        B14: '=B8*B13^3+B9*B13^2+B10*B13+B11',
      },
    },
    seek: { set: 'B14', goal: '0', changing: 'B13' },
    root: 7.118,
    verdict: /6 in B13 is stale.* 1.12 too low/,
    input: ['B1', 20],
  },

  /** The same wall with the surcharge carried below, D = 8.139 ft, as a table of forces and arms. */
  'a tieback as a table of forces, with a factor of safety as the goal': {
    sheets: {
      Wall: {
        ...{ A2: 18, B2: 6, C2: '=2/3', D2: 35, E2: '=115*115/35', F2: '=1000*35/115', G2: 8.139 },
        ...{ A5: 'Soil', B5: '=D2*A2^2/2', C5: '=2*A2/3-$B$2' },
        ...{ A6: 'Surcharge', B6: '=F2*A2', C6: '=A2/2-$B$2' },
        ...{ A7: 'Below', B7: '=C2*(D2*A2+F2)*G2', C7: '=A2-$B$2+G2/2' },
        ...{ A9: 'Wedge', B9: '=C2*D2*G2^2/2', C9: '=A2-$B$2+2*G2/3' },
        ...{ A10: 'Passive', B10: '=-C2*E2*G2^2/2', C10: '=C9' },
        ...Object.fromEntries([5, 6, 7, 9, 10].map((row) => [`D${row}`, `=B${row}*C${row}`])),
        D12: '=SUMPRODUCT(B5:B9,C5:C9)',
        D13: '=-MIN(D5:D10)',
        D14: '=D13/D12',
        F14: 1,
      },
    },
    seek: { set: 'D14', goal: 'F14', changing: 'G2' },
    root: 8.139,
    verdict: /8.139 in G2 is current/,
    input: ['F14', 1.3],
  },

  /** Caltrans 10-1 with no surcharge below prints D = 21.1 ft. Clearing Z leaves a quartic. */
  'a quartic, with names and a second sheet': {
    sheets: {
      Calc: {
        B2: '=arch*(Kp-Ka)*gamma_b',
        B3: '=arch*Ka*gamma*Height',
        B4: "=Ka*gamma*Height^2/2+SUM('Site data'!E2:E5)",
        B5: "=Ka*gamma*Height^3/6+SUMPRODUCT('Site data'!E2:E5,Height-'Site data'!F2:F5)",
        D2: '=B2*Depth^2/2-B3*Depth-B4',
        D3: '=2*B2*Depth+arch*gamma*Height*Kp-B3',
        D4: '=B5+B4*Depth+B3*Depth^2/2-B2*Depth^3/6',
        D5: '=Overturning*D3+2*D2^2/3',
      },
      'Site data': {
        ...{ B1: 14, B2: 0.75, B3: 110, B4: 65, B5: 0.3, B6: 5.3, B8: 25 },
        ...{ E2: '=(72+540)*2', F2: '=4*(72+2*540)/(3*612)', E3: '=540*3', F3: 5.5 },
        ...{ E4: '=342*7', F4: 10.5, E5: '=198*7/2', F5: '=7+7/3' },
      },
    },
    names: {
      ...Object.fromEntries(
        ['Height', 'arch', 'gamma', 'gamma_b', 'Ka', 'Kp', 'spare', 'Depth'].map((name, i) => [
          name,
          `'Site data'!$B$${i + 1}`,
        ]),
      ),
      Overturning: 'Calc!$D$4',
    },
    seek: { set: 'Calc!D5', goal: '0', changing: 'Depth' },
    root: 21.209,
    verdict: /25 in B8 is stale.* 3.79 too high/,
    input: ['Site data!B5', 0.33],
  },

  /** Caltrans 10-3 with no surcharge below prints D = 11.2 ft. The water is 6 ft down. */
  'a tieback with IFs for the water, and soils looked up': {
    sheets: {
      Wall: {
        ...{ B1: 20, B2: 6, B3: '=1/3', B4: 'sand', B5: 6, B6: 3 },
        D1: '=VLOOKUP(B4,Soils!A2:E3,2,FALSE)',
        D2: '=INDEX(Soils!C2:C3,MATCH(B4,Soils!A2:A3,0))',
        D3: '=XLOOKUP(B4,Soils!A2:A3,Soils!D2:D3)',
        D4: '=D3*D1*B1^2/2*(2*B1/3-B2)',
        D5: '=72*4*(2-B2)+438*2*(8/3-B2)+510*4*(6-B2)+206*12*(14-B2)+304*6*(12-B2)',
        F1: '=IF(B6>B5,B6-B5,0)',
        F2: '=B3*(VLOOKUP(B4,Soils!A2:E3,5,0)/1.5-D3)',
        F3: '=B3*D3*D1*B1*B6*(B1-B2+B6/2)',
        F4: '=-F2*D1*POWER(B6,2)/2*(B1-B2+2*B6/3)',
        F5: '=IF(F1=0,"",F2*(D1-D2)*F1^2/2*(B1-B2+MIN(B5,B6)+2*F1/3))',
        F6: '=ABS(SUM(D4:D5,F3:F5))',
      },
      Soils: {
        ...{ A1: 'Soil', A2: 'Fill', B2: 120, C2: 58, D2: 0.33, E2: 3 },
        ...{ A3: 'Sand', B3: 115, C3: 70, D3: 0.28, E3: 4.3 },
      },
    },
    seek: { set: 'F6', goal: '0', changing: 'B6' },
    root: 11.189,
    verdict: /3 in B6 is stale/,
    input: ['B4', 'Fill'],
  },

  /** Caltrans 10-6 with no surcharge below prints D = 18.0 ft. The strength is looked up by depth. */
  'clay along a row, with a lookup that depends on the depth': {
    sheets: {
      Wall: {
        ...{ A2: 11, B2: '=4/7', C2: 130, D2: 250 },
        F2: '=HLOOKUP(E2,A5:C6,2)/1.6',
        G2: '=(C2*A2-2*F2)*A2/2',
        H2: '=B2*(4*F2-C2*A2)',
        I2: '=(H2*E2-G2-D2*A2)/(B2*4*F2)',
        J2: '=LET(arm,E2+A2/3,G2*arm+D2*A2*(arm+A2/6))',
        K2: '=H2*E2^2/2-B2*4*F2*I2^2/3',
        ...{ A5: 0, B5: 40, C5: 60, A6: 1000, B6: 1200, C6: 1500 },
      },
    },
    seek: { set: 'K2', goal: 'J2', changing: 'E2' },
    root: 17.872,
    verdict: /E2 is blank/,
    input: ['D2', 200],
  },
};
