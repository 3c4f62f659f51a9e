/** The functions that find methods at run time, for types that the package cannot name. */
import type { Method } from '../../../types/entity';
import { isExported, nameKey } from '../../../types/names';
import type { File } from '../analysis/source';
import { qualified } from './imports';
import { addHelper, firstFree, NAME, type Output, topLevel, upperFirst } from './output';

export function reflectName(out: Output, file: File, name: string): string {
  return qualified(out, topLevel(out.source, file), { path: 'reflect', name: 'reflect' }, name)!;
}

/** The quoted name under which reflection finds the method. It sees no unexported one, so those get a twin. */
export function reflectedName({ twins, source }: Output, method: Method): string {
  if (isExported(method.name)) return `"${method.name}"`;
  if (!twins.has(nameKey(method))) {
    const isTaken = (word: string): boolean => source.words.has(word) || [...twins.values()].includes(word);
    twins.set(nameKey(method), firstFree(`Exported${upperFirst(method.name)}`, isTaken));
  }
  return `"${twins.get(nameKey(method))}"`;
}

export function panicIfNil(out: Output, file: File): string {
  const text = `// ${NAME} fails as a method of a nil interface does.
func ${NAME}(x any) {
	if x == nil {
		_ = *(*int)(nil)
	}
}`;
  return addHelper(out, file, 'panicIfNil', text, {
    sentence: 'A method of a nil interface must still panic.',
  });
}

export function callMethod(out: Output, file: File): string {
  const [value, valueOf] = ['Value', 'ValueOf'].map((name) => reflectName(out, file, name));
  const text = `// ${NAME} calls a method of x. It is given pointers to the arguments, which keep a nil one's type.
func ${NAME}(x any, name string, pointers ...any) []${value} {
	${panicIfNil(out, file)}(x)
	var args []${value}
	for _, pointer := range pointers {
		args = append(args, ${valueOf}(pointer).Elem())
	}
	method := ${valueOf}(x).MethodByName(name)
	if method.Type().IsVariadic() {
		return method.CallSlice(args)
	}
	return method.Call(args)
}`;
  const sentence = 'This package cannot name every type that may have the method, so reflection calls it.';
  return addHelper(out, file, 'callMethod', text, { form: 'reflect-call', sentence });
}

export function hasMethod(out: Output, file: File): string {
  const [type, typeOf, valueOf] = ['Type', 'TypeOf', 'ValueOf'].map((name) => reflectName(out, file, name));
  const text = `// ${NAME} reports whether x has a method of the type want, but with x's own type for the results listed.
func ${NAME}(x any, name string, want ${type}, own ...int) bool {
	if x == nil {
		return false
	}
	method := ${valueOf}(x).MethodByName(name)
	if !method.IsValid() {
		return false
	}
	have := method.Type()
	same := have.NumIn() == want.NumIn() && have.NumOut() == want.NumOut() && have.IsVariadic() == want.IsVariadic()
	for i := 0; same && i < want.NumIn(); i++ {
		same = have.In(i) == want.In(i)
	}
	for i := 0; same && i < want.NumOut(); i++ {
		result := want.Out(i)
		for _, position := range own {
			if position == i {
				result = ${typeOf}(x)
			}
		}
		same = have.Out(i) == result
	}
	return same
}`;
  const sentence =
    'This package cannot name every type that may be asserted, so reflection reads its methods.';
  return addHelper(out, file, 'hasMethod', text, { form: 'reflect-assertion', sentence });
}
