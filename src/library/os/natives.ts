import { session } from '../../runtime/session';
import { encodeText } from '../../runtime/values/strings';
import { contentOfFile } from './file-text';

export const osNatives = {
  dataFile(index: number): [name: string, content: string] {
    const { path = '', text = '' } = session.dataFiles.at(index) ?? {};
    return [encodeText(path), contentOfFile(text)];
  },
  dataFolder: (): string => encodeText(session.testedFolder ?? ''),
};
