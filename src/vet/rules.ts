import { loopclosure } from './flow/loopclosure';
import { lostcancel } from './flow/lostcancel';
import { unreachable } from './flow/unreachable';
import { appends } from './language/appends';
import { assign } from './language/assign';
import { bools } from './language/bools';
import { composites } from './language/composites';
import { ifaceassert } from './language/ifaceassert';
import { nilfunc } from './language/nilfunc';
import { shift } from './language/shift';
import { stdmethods } from './language/stdmethods';
import { stringintconv } from './language/stringintconv';
import { structtag } from './language/structtag';
import { unsafeptr } from './language/unsafeptr';
import { atomic } from './library/atomic';
import { copylocks } from './library/copylocks';
import { defers } from './library/defers';
import { errorsas } from './library/errorsas';
import { hostport } from './library/hostport';
import { httpresponse } from './library/httpresponse';
import { sigchanyzer } from './library/sigchanyzer';
import { slog } from './library/slog';
import { timeformat } from './library/timeformat';
import { unmarshal } from './library/unmarshal';
import { unusedresult } from './library/unusedresult';
import { waitgroup } from './library/waitgroup';
import { printf } from './printf/printf';
import { testinggoroutine } from './testing/testinggoroutine';
import { tests } from './testing/tests';
import type { Rule } from './rule';

export const RULES: Rule[] = [
  appends,
  assign,
  atomic,
  bools,
  composites,
  copylocks,
  defers,
  errorsas,
  hostport,
  httpresponse,
  ifaceassert,
  loopclosure,
  lostcancel,
  nilfunc,
  printf,
  shift,
  sigchanyzer,
  slog,
  stdmethods,
  stringintconv,
  structtag,
  testinggoroutine,
  tests,
  timeformat,
  unmarshal,
  unreachable,
  unsafeptr,
  unusedresult,
  waitgroup,
];
