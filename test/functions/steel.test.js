import { findSection, readStock } from '../../src/engine/members/sections';
import {
  PILE_CHECK,
  PILE_MODULUS,
  PILE_SELECT,
  SECTION,
  SECTIONS,
  STEEL_COMPRESSION,
  STEEL_FLEXURE,
  STEEL_SHEAR,
  STOCK,
} from '../../src/functions/families/steel';

const rowOf = (spill, label) => spill.find((row) => row[0] === label);

test('SECTION gives one property or all', () => {
  expect(SECTION('w14x90', 'zx')).toEqual([[157]]);
  expect(SECTION('HP310X79', 'Name')).toEqual([['HP12X53']]);
  expect(rowOf(SECTION('W14×90', null), 'Ix')).toEqual(['Ix', 999, 'in⁴']);
  expect(() => SECTION('W14X90', 'Q')).toThrow(/property is "Q"; it must be one of/);
  expect(() => SECTION(0)).toThrow(/must name a section/);
});

test('STOCK writes a table that reads the same in either system', () => {
  const table = [
    ['Name', 'd', 'bf', 'tf', 'tw (in)', 'Notes'],
    ['HEB 300', 300, 300, 19, 0.5, 'yard'],
    ['W360X134', null, 0, '', null, ''],
  ];
  const text = STOCK(table, 'SI');
  expect(text).toBe('HEB 300(SI, d=300, bf=300, tf=19, tw=12.7); W360X134');
  expect(readStock(text, 'US')[0].tw).toBeCloseTo(0.5, 9);
  expect(PILE_SELECT(1e5, 0, 0, 10, 0, 0, [['Stock sections', text]])).toBe('HEB 300');
  expect(() => STOCK([['Section'], ['Mine']])).toThrow(/"Mine" is not in the catalogue/);
  expect(() => STOCK([['Section'], ['A, B']])).toThrow(/no bracket, comma/);
});

test('STOCK reads what SECTIONS lists', () => {
  const stock = readStock(STOCK(SECTIONS('HP', 'SI'), 'SI'), 'US');
  expect(stock).toHaveLength(22);
  for (const { name, Zx } of stock) expect(Zx).toBeCloseTo(findSection(name).Zx, 5);
  expect(STOCK(SECTIONS('Pipe'))).toMatch(/^Pipe4STD; /);
});

test('PILE_CHECK gives Caltrans Problem 10-2 in SI', () => {
  const options = [['Hole diameter', 600]];
  const checks = PILE_CHECK('W360X79', 172.3, 0, 80.07, 4.816, 248, '9th', options, 'SI');
  expect(rowOf(checks, 'Pile interaction')[4]).toBeCloseTo(0.95, 2);
  expect(rowOf(checks, 'Pile fit').slice(2, 4)).toEqual([expect.closeTo(600, 9), 'mm']);
});

test('a blank unbraced length is never read as braced', () => {
  expect(() => PILE_CHECK('W14X90', 1e5, 0, 0, null)).toThrow(/Lb is blank or 0.*"braced"/);
  expect(() => STEEL_FLEXURE('W14X90', 0)).toThrow(/Lb is blank or 0/);
});

test('PILE_SELECT picks the pile of Caltrans Problem 10-5, or says that none will do', () => {
  const options = [
    ['Section family', 'HP'],
    ['Max section depth', 15],
  ];
  expect(PILE_SELECT(279952, 0, 0, 'braced', 0, 'Caltrans', options)).toBe('HP14X117');
  expect(() => PILE_SELECT(9e5, 0, 0, 10, 0, 0, options)).toThrow(/heaviest tried was HP14X117/);
  expect(() => PILE_SELECT(1, 0, 0, 10, 0, 0, [['Hole diameter', 5]])).toThrow(/ease one/);
});

test('strengths and moduli come in the units asked for', () => {
  // 100 kN·m over 200 MPa; 50 ksi·101 in³; 0.6·50 ksi·23.7·0.43 in²; 360 in over 6.14 in.
  expect(PILE_MODULUS(100, 345, 'Sx', [['Allowable stress', 200]], 'SI')).toBeCloseTo(500, 6);
  expect(STEEL_FLEXURE('W18X50', 'braced', 50000)[0][1]).toBeCloseTo(5050000 / 12, 6);
  expect(STEEL_SHEAR('W24X62', '50 ksi', 'SI')[0][1]).toBeCloseTo(305.73 * 4.44822, 2);
  expect(rowOf(STEEL_COMPRESSION('W14X90', 30, 15), 'Slenderness')[1]).toBeCloseTo(58.63, 2);
});

test('an option of another code is refused', () => {
  const options = [['Allowable stress', 20000]];
  expect(() => PILE_MODULUS(1e5, 0, 'ASD', options)).toThrow(/no effect under AISC ASD/);
  // With no code named, the stress picks its own: 12·M/Fb.
  expect(PILE_MODULUS(1e5, 0, 0, options)).toBeCloseTo(60, 9);
  expect(() => PILE_MODULUS(1e5, 0, 'Sx', [['LRFD load factor', 1.5]])).toThrow(/no effect/);
  expect(PILE_MODULUS(1e5, 0, 'LRFD', [['LRFD load factor', 1.35]])).toBeCloseTo(50, 9);
});
