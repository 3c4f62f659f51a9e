import { isTestFile } from '../../snippet/chosen-files';
import { typeKey } from '../names';
import type { Rule } from '../rule';
import { checkExample } from './examples';
import { checkFuzzing } from './fuzzing';

export const tests: Rule = {
  name: 'tests',
  reason: 'go test will not run it as it seems meant to be run.',
  on: {
    FuncDecl(pass, decl) {
      const { name, type, receiver } = decl;
      // A playground runs the tests of a file that has no main function, whatever the file is called.
      const hasTests = isTestFile(pass.file.path) || (pass.pkg.name === 'main' && !pass.pkg.lookup('main'));
      if (receiver || !hasTests) return;
      if (name.name.startsWith('Example')) return checkExample(pass, decl);
      const prefix = /^(Test|Benchmark|Fuzz)/.exec(name.name)?.[0];
      const [param, ...others] = type.params;
      if (!prefix || !param || param.names.length > 1 || others.length + type.results.length > 0) return;
      if (typeKey(pass.typeAt(param.type)) !== `*testing.${prefix[0]}`) return;
      if (/^\p{Ll}/u.test(name.name.slice(prefix.length))) {
        pass.warn(
          name,
          `${name.name} has malformed name: first letter after '${prefix}' must not be lowercase`,
        );
      }
      if (prefix === 'Fuzz') checkFuzzing(pass, decl);
    },
  },
};
