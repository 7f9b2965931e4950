import { expose } from '../clock.js';
import { comparisonSteps } from '../compare.js';
import { kit } from '../kit-list.js';

expose(comparisonSteps(kit));
