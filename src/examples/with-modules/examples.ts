import type { Example } from '../example';
import gonum from './gonum.go?raw';

/** Written in by the site's build: the packages of its modules. */
declare const LINKED_MODULES: string[] | undefined;

const hasGonum = typeof LINKED_MODULES === 'object' && LINKED_MODULES.includes('gonum.org/v1/gonum/mat');

/** Those whose modules this site has. */
export const examplesWithModules: Example[] = hasGonum
  ? [
      {
        id: 'gonum',
        title: "gonum's real mat.Matrix",
        group: 'With self',
        dialect: 'proposal',
        text: gonum,
        meantToFail: false,
      },
    ]
  : [];
