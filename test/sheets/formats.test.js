import { numfmt } from '@univerjs/core';
import { FORMATS } from '../../src/sheets/parts/styles';

// LibreOffice 7.4 prints -227.4 as 227.4 when a conditional format leaves the sign to the host.
test.each(Object.entries(FORMATS))('the format %s shows every negative as one', (_, format) => {
  const sections = format.split(';');
  expect(sections.length === 1 || sections[1].startsWith('[<0]-')).toBe(true);
  expect(numfmt.format(format, -227.4)).toMatch(/^-227/);
  expect(numfmt.format(format, -12345)).toMatch(/^-12,345/);
});
