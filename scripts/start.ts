/** `npm start [-- --port N]`: `shoring serve` from the checkout. */
import { main } from '../src/cli/main';

void main(['serve', ...process.argv.slice(2)], '.');
