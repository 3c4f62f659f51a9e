/** What one call and one assertion cost under native Go, in each form that the translator writes. */
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { inNewFolder, unpack } from '../../conformance/translate/go-build';
import { translateToGo } from '../../conformance/translate/tools';
import { goEnv } from '../../stdlib/go-tool';
import { markdownTable } from '../table';
import { programOf, SCENES, type Scene } from './scenes';

/** Fails if the translator no longer gives the scene the forms that its row is named for. */
async function goTextOf(scene: Scene): Promise<string> {
  const translation = await translateToGo({ text: programOf(scene), dialect: 'proposal' });
  if (!translation.ok) throw new Error(`${scene.title}: ${translation.notes[0].message}`);
  const forms = [...new Set(translation.changes.flatMap(({ form }) => form ?? []))].sort();
  if (String(forms) !== String(scene.forms.toSorted()))
    throw new Error(`${scene.title}: translated as ${forms.join(', ')}`);
  return translation.text;
}

const rows: string[][] = [];
for (const scene of SCENES) {
  const text = await goTextOf(scene);
  const output = inNewFolder((cwd) => {
    unpack(cwd, text);
    return execFileSync('go', ['run', '.'], { cwd, encoding: 'utf8' });
  });
  const [call, assertion = 'none'] = output.trim().split('\n');
  rows.push([scene.title, call, assertion]);
}
console.log(markdownTable(['Form', 'One call', 'One assertion'], rows));
console.log(`\n${goEnv('GOVERSION')}, ${cpus()[0].model}`);
