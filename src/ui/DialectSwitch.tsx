import type { ReactElement } from 'react';
import type { Dialect } from '../dialects';
import { DIALECTS, rulesOf } from '../dialects';
import { Segmented } from './primitives/Segmented';

const options = DIALECTS.map((value) => ({ value, label: value, title: rulesOf(value).summary }));

export function DialectSwitch(props: { value: Dialect; onChange(dialect: Dialect): void }): ReactElement {
  return <Segmented label="Dialect" options={options} {...props} />;
}
