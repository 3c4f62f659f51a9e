import { session } from '../../runtime/session';
import { encodeText } from '../../runtime/values/strings';

export const osNatives = {
  dataFile(index: number): [name: string, content: string] {
    const { path = '', text = '' } = session.dataFiles.at(index) ?? {};
    return [encodeText(path), encodeText(text)];
  },
  dataFolder: (): string => encodeText((session as { testedFolder?: string }).testedFolder ?? ''),
};
