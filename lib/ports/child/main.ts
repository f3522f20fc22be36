// The I/O process.
import { createRequire } from 'node:module';
import { serve } from './serve';

serve('/', createRequire(__filename));
