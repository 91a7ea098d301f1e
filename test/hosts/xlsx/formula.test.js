import {
  movedFormula,
  needsArrayEvaluation,
  storedFormula,
  typedFormula,
} from '../../../src/hosts/xlsx/formula';

// The _xldudf_ and ANCHORARRAY spellings are those of workbooks saved by Excel for Mac.
test.each([
  ['=SHORING.KA_RANKINE(B2)', '_xldudf_SHORING_KA_RANKINE(B2)'],
  ['=2*shoring.arching(SHORING.X_Y(1),2)', '2*_xldudf_SHORING_ARCHING(_xldudf_SHORING_X_Y(1),2)'],
  ['="say ""SHORING.ARCHING("" or IFS( A1#"&A1', '"say ""SHORING.ARCHING("" or IFS( A1#"&A1'],
  [`='SHORING.A("'!B2+IFNA(A1,"it's")`, `'SHORING.A("'!B2+_xlfn.IFNA(A1,"it's")`],
  ['=MYSHORING.ARCHING(1)+SUMIFS(A1:A2,B1:B2,1)', 'MYSHORING.ARCHING(1)+SUMIFS(A1:A2,B1:B2,1)'],
  ['=_xldudf_SHORING_ARCHING(1)+_xlfn.IFS(1,2)', '_xldudf_SHORING_ARCHING(1)+_xlfn.IFS(1,2)'],
  ['=XLOOKUP(1, A1:A3, B1:B3)', '_xlfn.XLOOKUP(1, A1:A3, B1:B3)'],
  ['=CEILING.MATH(A1)+CEILING(A1,1)', '_xlfn.CEILING.MATH(A1)+CEILING(A1,1)'],
  ['=SORT(A1:A3)', '_xlfn._xlws.SORT(A1:A3)'],
  ["=SUM($G$5#,'A b'!G5#)", "SUM(_xlfn.ANCHORARRAY($G$5),_xlfn.ANCHORARRAY('A b'!G5))"],
  [
    '=LET(h, A1, k, MAX(h,B1), h*k&"h")',
    '_xlfn.LET(_xlpm.h, A1, _xlpm.k, MAX(_xlpm.h,B1), _xlpm.h*_xlpm.k&"h")',
  ],
  ['=IF(A1>1E-3,#N/A,#DIV/0!)', 'IF(A1>1E-3,#N/A,#DIV/0!)'],
])('%s is stored as %s', (formula, stored) => {
  expect(storedFormula(formula)).toBe(stored);
});

test.each([
  ['=A1*B1', false],
  ['=IF(A1,"NG: SHORING.ARCHING(","A1:A9")', false],
  ['=MAX(A1:A9, B1:B9)', false],
  ['=INDEX($B$1:$B$9,MATCH("Status",$A$1:$A$9,0))', false],
  ['=VLOOKUP("Status",A1:C9,2,FALSE)', false],
  ['=SHORING.ARCHING(1,2,3)', true],
  ['=MAX(ABS(A1:A9))', true],
  ['=SUM(A1:A9*B1:B9)', true],
  ['=MATCH(A1:A9,B1:B9,0)', true],
  ['=SUM(A1#)', true],
  ['=SUM(SEQUENCE(3))', true],
  ['=LET(x,A1,x)', true],
])('%s needs array evaluation: %s', (formula, expected) => {
  expect(needsArrayEvaluation(formula)).toBe(expected);
});

// The prefixes of parameters are those of the formula grammar in [MS-XLSX] 2.2.2.
test.each([
  ['=H+LET(a,H,H,H*a,H)+H', 'H+_xlfn.LET(_xlpm.a,H,_xlpm.H,H*_xlpm.a,_xlpm.H)+H'],
  [
    '=LET(f,LAMBDA(x,x^2-Soil!x),REDUCE(1,{1,2},LAMBDA(a,i,f(a))))',
    '_xlfn.LET(_xlpm.f,_xlfn.LAMBDA(_xlpm.x,_xlpm.x^2-Soil!x),_xlfn.REDUCE(1,{1,2},_xlfn.LAMBDA(_xlpm.a,_xlpm.i,_xlpm.f(_xlpm.a))))',
  ],
  ['=LAMBDA(x,[y],x+y)(1,y)', '_xlfn.LAMBDA(_xlpm.x,_xlop.y,_xlpm.x+_xlpm.y)(1,y)'],
  [
    '=LET(r,A1,n,3,SUM(r:INDEX(A:A,n)))',
    '_xlfn.LET(_xlpm.r,A1,_xlpm.n,3,SUM(_xlpm.r:INDEX(A:A,_xlpm.n)))',
  ],
  ['=A1:XLOOKUP(1,A:A,B:B)', 'A1:_xlfn.XLOOKUP(1,A:A,B:B)'],
  ['=SORT(\'A b\'!G5#)&"_xlpm.x"', '_xlfn._xlws.SORT(_xlfn.ANCHORARRAY(\'A b\'!G5))&"_xlpm.x"'],
  ['=@(A1:A3)+Loads[@Value]', '_xlfn.SINGLE(A1:A3)+Loads[@Value]'],
  ['=SHORING.KA_RANKINE(_xlfn.UNHEARD(1))', '_xldudf_SHORING_KA_RANKINE(_xlfn.UNHEARD(1))'],
])('%s goes to a file as %s, and comes back', (formula, stored) => {
  expect([storedFormula(formula), typedFormula(stored)]).toEqual([stored, formula]);
});

test('"@" takes the whole of the call that follows it', () => {
  expect(storedFormula('=@INDEX(A1:A3,@B1:B3)+1')).toBe(
    '_xlfn.SINGLE(INDEX(A1:A3,_xlfn.SINGLE(B1:B3)))+1',
  );
});

test('what LibreOffice 7.4 saves is read as it was typed', () => {
  expect(typedFormula('_xldudf_shoring_sweep(A1,TRUE())')).toBe('=SHORING.SWEEP(A1,TRUE)');
});

test.each([
  ['=A1+$A1+A$1+$A$1', '=B3+$A3+B$1+$A$1'],
  ['=SUM(A:A,$A:B,1:2,A1:$B$2)', '=SUM(B:B,$A:C,3:4,B3:$B$2)'],
  ["='A1 (2)'!A1+Q1!A1:A2", "='A1 (2)'!B3+Q1!B3:B4"],
  ['=LOG10(A1)+ATAN2(1E5,Ka)+ZZZ1+T[A1]&"A1"', '=LOG10(B3)+ATAN2(1E5,Ka)+ZZZ1+T[A1]&"A1"'],
  ['=SUM(A1:INDEX(C1#,2))', '=SUM(B3:INDEX(D3#,2))'],
])('%s, shared two rows down and a column across, is %s', (formula, moved) => {
  expect(movedFormula(formula, 2, 1)).toBe(moved);
});
