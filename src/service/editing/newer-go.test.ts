/** Each service on generic methods and promoted keys. */
import { describe, expect, test } from 'vitest';
import { at, errorsOf, placeText, service, snippetOf } from '../../testing/checking';
import { applyEdits } from './edits';

const program = `type List[T any] []T
// Map applies f.
func (l List[T]) Map[U any](f func(T) U) List[U] { return nil }
func (l List[T]) Zero[U any]() (zero U) { return }
type Shelf struct{ List[int] }
type Mapper interface{ Map(f func(int) string) List[string] }
type Base struct{ ID, Age int }
type Extra struct{ Note string }
type User struct { Base; *Extra; Name string }
func text(int) string { return "" }
func use(l List[int], s Shelf) {
  _ = l.Map(text)
  _ = s.Map[string]
  _ = List[int].Map[string]
  _ = User{ID: 7}.ID
}
`;

const marked = (piece) => at(program.replace(piece.replace('‸', ''), piece));
const typed = (statement) => at(program.replace('_ = l.Map(text)', statement));
const hoverText = async (piece) => (await service.hover(...marked(piece))).blocks.map(({ text }) => text);
const labels = async (statement) =>
  (await service.complete(...typed(statement))).items.map(({ label }) => label);

async function places(method, piece) {
  const [snippet, offset] = marked(piece);
  return [await service[method](snippet, offset)].flat().map((place) => placeText(snippet, place));
}

async function renamed(piece, name) {
  const [snippet, offset] = marked(piece);
  const result = await service.rename(snippet, offset, name);
  return result.ok ? applyEdits(snippet.text, result.edits) : result.reason;
}

test('the program checks', async () => expect(await errorsOf(snippetOf(program))).toEqual([]));

describe('a generic method', () => {
  test('hovers with its type arguments', async () => {
    expect(await hoverText('l.M‸ap(text)')).toEqual([
      'func (List[int]) Map[U any](f func(int) U) List[U]',
      'Type arguments: U = string',
      'Map(f func(int) string) List[string]',
      'Map applies f.',
    ]);
    expect(await hoverText('s.M‸ap[')).toContain('Promoted from the embedded List[int].');
    expect(await hoverText('[int].M‸ap[')).toContain('Type arguments: U = string');
    expect((await hoverText(') M‸ap['))[0]).toBe('func (List[T]) Map[U any](f func(T) U) List[U]');
    expect(await hoverText('(zero ‸U)')).toEqual(['type parameter U any']);
  });

  test('of the standard library leads to its documentation', async () => {
    const source = 'import "math/rand/v2"\nfunc f(r *rand.Rand) { r.‸N(3) }';
    expect((await service.definition(...at(source))).url).toBe('https://pkg.go.dev/math/rand/v2#Rand.N');
  });

  test('completes, with brackets where nothing can be inferred', async () => {
    expect((await service.complete(...typed('l.‸'))).items).toMatchObject([
      { detail: 'func[U any](f func(int) U) List[U]', template: 'Map($0)' },
      { detail: 'func[U any]() (zero U)', template: 'Zero[$1]()' },
    ]);
    expect(await labels('l.Map(text).‸')).toEqual(['Map', 'Zero']);
    const { items } = await service.complete(...marked('(zero ‸U)'));
    expect(items.map(({ label }) => label)).toEqual(expect.arrayContaining(['T', 'U']));
  });

  test.each([
    ['l.Map(‸', 'Map[U any](f func(int) U) List[U]'],
    ['l.Map(text‸)', 'Map(f func(int) string) List[string]'],
    ['s.Map[bool](‸', 'Map(f func(int) bool) List[bool]'],
  ])('has the signature of %s', async (statement, label) => {
    expect((await service.signatureHelp(...typed(statement))).label).toBe(label);
  });

  test('has its definition and references, and implements nothing', async () => {
    expect(await places('definition', 's.M‸ap[')).toEqual(['4:Map']);
    expect(await places('references', 's.M‸ap[')).toEqual(['4:Map', '13:Map', '14:Map', '15:Map']);
    expect(await places('references', 'Map[‸U any]')).toEqual(['4:U', '4:U', '4:U']);
    expect(await places('implementations', ') M‸ap[')).toEqual([]);
    expect(await places('implementations', '{ M‸ap(')).toEqual([]);
    const { rows } = await service.matrix(snippetOf(program), ['List[int]']);
    expect(rows.filter(({ cells }) => cells[0]).map(({ name }) => name)).toEqual(['Mapper']);
  });

  test('is renamed without the method of an interface', async () => {
    const expected = snippetOf(program).text.replace(/(?<!{ )\bMap\b/g, 'Apply');
    expect(await renamed('l.M‸ap(text)', 'Apply')).toBe(expected);
    expect(await renamed('Map[‸U any]', 'V')).toContain('Map[V any](f func(T) V) List[V]');
    expect(await renamed('Map[‸U any]', 'T')).toContain('Cannot rename');
  });

  test('gets no fix that cannot make it implement an interface', async () => {
    const snippet = snippetOf(`type I interface{ M() int }
type T struct{}
func (T) M[U any]() string { return "" }
type P struct{}
func (*P) M[U any]() int { return 0 }
type C interface{ N() self }
func (t T) N[U any]() T { return t }
type Outer struct{ T }
var _, _ I = T{}, P{}
var _ C = Outer{}`);
    expect(await errorsOf(snippet)).toHaveLength(3);
    expect(await service.quickFixes(snippet, { from: 0, to: snippet.text.length })).toEqual([]);
  });

  test('is formatted', async () => {
    const text = 'package p\n\ntype T int\n\nfunc(T)M[U any]( ){}\n';
    const { edits } = await service.format({ text, dialect: 'go' });
    expect(applyEdits(text, edits)).toContain('\nfunc (T) M[U any]() {}\n');
  });
});

describe('a promoted key', () => {
  test('is offered, unless a pointer or a key that is set stands in the way', async () => {
    expect(await labels('_ = User{Name: "", ‸}')).toEqual(['Base', 'Extra', 'ID', 'Age']);
    expect(await labels('_ = User{ID: 1, ‸}')).toEqual(['Extra', 'Name', 'Age']);
    expect(await labels('_ = User{Base: Base{}, ‸}')).toEqual(['Extra', 'Name']);
    expect((await labels('n := 1; _ = User{Age: ‸}'))[0]).toBe('n');
  });

  test('hovers, and leads to its field', async () => {
    expect(await hoverText('{I‸D: 7')).toEqual(['field ID int', 'Promoted from the embedded Base.']);
    expect(await places('definition', '{I‸D: 7')).toEqual(['8:ID']);
    expect(await places('references', '{ I‸D, Age')).toEqual(['8:ID', '16:ID', '16:ID']);
  });

  test('is renamed with its field, but not to a name that would hide it', async () => {
    expect(await renamed('{I‸D: 7', 'Key')).toContain('User{Key: 7}.Key');
    expect(await renamed('{I‸D: 7', 'Name')).toContain('would then mean the Name of line 10');
  });
});
