// Builds Storybook on React's development build, whose warnings the browser tests listen for.
import { execSync } from 'node:child_process';

const env = { ...process.env, STORYBOOK_CHECKS: 'true' };
execSync('npm run build:storybook', { stdio: 'inherit', env });
