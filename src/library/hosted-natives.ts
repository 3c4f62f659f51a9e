/** The natives of the packages that reach a program's files, and that run its tests. */
import { osNatives } from './os/natives';
import { testingNatives } from './testing/natives';
import { synctestNatives } from './testing/synctest/natives';

export const hostedNatives = {
  os: osNatives,
  testing: testingNatives,
  'testing/synctest': synctestNatives,
};
