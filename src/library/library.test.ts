/** A sample of what Go prints. `npm run conformance -- --only library` compares far more, and needs Go. */
import { expect, test } from 'vitest';
import { runForTest } from '../testing/running';

const PACKAGES =
  'bufio bytes context crypto/hmac crypto/md5 crypto/sha1 crypto/sha256 encoding/csv flag hash/crc32 log/slog net/url path/filepath runtime runtime/debug text/template unique encoding/base64 encoding/binary encoding/hex encoding/json errors fmt hash/fnv io io/fs testing/fstest iter log maps math math/big math/bits math/cmplx math/rand/v2 os path reflect regexp slices strconv strings sync time unicode unicode/utf8'.split(
    ' ',
  );

function program(body) {
  const used = PACKAGES.filter((path) =>
    new RegExp(`\\b${path.replace('/v2', '').split('/').at(-1)}\\.`).test(body),
  );
  return `package main\n${used.map((path) => `import "${path}";`).join('')}\nfunc main() {\n${body}\n}\n`;
}

const PRINTED = {
  fmt: [
    [
      'fmt.Sprintf("%5.2f|%-4d|%+x|%08b|%q|%U", 3.14159, 7, -255, 5, "é\\n", 0x1F600)',
      ' 3.14|7   |-ff|00000101|"é\\n"|U+1F600',
    ],
    [
      'fmt.Sprintf("%.0f %.0f %.1f %g %v %x", 0.5, 2.5, 0.25, 1e21, float32(0.1), 1.5)',
      '0 2 0.2 1e+21 0.1 0x1.8p+00',
    ],
    [
      'fmt.Sprintf("%+v %#[1]v", &struct{ A int; b []string }{1, []string{"x"}})',
      '&{A:1 b:[x]} &struct { A int; b []string }{A:1, b:[]string{"x"}}',
    ],
    ['map[string][]int{"b": {2}, "a": nil}', 'map[a:[] b:[2]]'],
    ['fmt.Sprintf("%#v %#v", []byte{1}, reflect.ValueOf([]byte{1}))', '[]byte{0x1} []uint8{0x1}'],
    ['fmt.Sprintf("%d %[3]d %!", "s")', '%!d(string=s) %!d(BADINDEX) %!!(MISSING)'],
    ['fmt.Sprintf("%d", 1, "extra")', '1%!(EXTRA string=extra)'],
    ['fmt.Sprintf("%6v", (*os.PathError)(nil))', '<nil>'],
    ['[]reflect.Value{reflect.ValueOf(1)}', '[<int Value>]'],
    ['fmt.Sscanf("7 x", "%d %%", new(int))', '1 input does not match format'],
    ['fmt.Sscan("300", new(int8))', '0 integer overflow on token 300'],
    ['errors.Is(fmt.Errorf("%w and %w", io.EOF, os.ErrClosed), os.ErrClosed)', 'true'],
  ],
  text: [
    ['strings.SplitAfterN("a,b,c", ",", 2)', '[a, b,c]'],
    ['strings.NewReplacer("a", "1", "", "-").Replace("abc")', '1-b-c-'],
    ['strings.EqualFold("K", "\\u212a"), strings.ToUpper("straße")', 'true STRAßE'],
    ['len(bytes.Fields([]byte(" a\\u00a0b "))), utf8.RuneCountInString("é\\xff")', '2 2'],
    ['unicode.Is(unicode.Han, 0x4E16), unicode.SimpleFold(0x212A)', 'true 75'],
    [
      'strconv.ParseInt("-9223372036854775809", 10, 64)',
      '-9223372036854775808 strconv.ParseInt: parsing "-9223372036854775809": value out of range',
    ],
    ['strconv.ParseFloat("1.00000005960464477539062500001", 32)', '1.0000001192092896 <nil>'],
    ['strconv.Unquote(`"\\u00e9\\x41"`)', 'éA <nil>'],
    ['bufio.NewReader(strings.NewReader("ab")).ReadString(0)', 'ab EOF'],
    ['path.Clean("a/../../b//c/.")', '../b/c'],
    ['regexp.MustCompile(`(\\w+)@(?P<host>\\w+)`).ReplaceAllString("me@home", "${host}:$1")', 'home:me'],
    ['regexp.Compile("[^{-[")', '<nil> error parsing regexp: invalid character class range: `{-[`'],
    ['regexp.MustCompile("(|a)*").FindStringSubmatchIndex("aa")', '[0 0 0 0]'],
  ],
  numbers: [
    [
      'math.Pow(1.1, 10), math.Log10(1000), math.RoundToEven(2.5), math.Gamma(6)',
      '2.593742460100002 3 2 120',
    ],
    ['math.FMA(0.1, 10, -1), math.Remainder(5, 2)', '5.551115123125783e-17 1'],
    ['math.Pow10(-307) == 1e-307, float32(1.0 / 4096)', 'false 0.00024414062'],
    ['new(big.Float).SetPrec(100).Sqrt(big.NewFloat(2))', '1.414213562373095048801688724209'],
    ['bits.Mul64(1<<63+1, 6)', '3 6'],
    ['rand.New(rand.NewPCG(1, 2)).Perm(6)', '[1 5 2 0 3 4]'],
    ['rand.NewChaCha8([32]byte{1}).Uint64()', '2011346856662591082'],
    ['new(big.Int).MulRange(1, 25), cmplx.Sqrt(-4)', '15511210043330985984000000 (0+2i)'],
    ['slices.Sorted(maps.Keys(map[float64]int{2: 0, -1: 0, math.NaN(): 0}))', '[NaN -1 2]'],
    ['slices.Insert([]int{1, 4}, 1, 2, 3)', '[1 2 3 4]'],
  ],
  'files and digests': [
    ['os.Open("absent")', '<nil> open absent: no such file or directory'],
    ['os.MkdirAll("a/b", 0o777), os.WriteFile("a/b/c", []byte("hi"), 0o666)', '<nil> <nil>'],
    ['os.ReadFile("/a/b/c")', '[104 105] <nil>'],
    ['os.Remove("a"), os.IsExist(os.Mkdir("a", 0))', 'remove a: directory not empty true'],
    ['os.Chdir("a"), fmt.Sprint(filepath.Glob("*/?"))', '<nil> [b/c] <nil>'],
    ['fs.ReadDir(fstest.MapFS{"d/e": {}}, ".")', '[dr-xr-xr-x 0 0001-01-01 00:00:00 d/] <nil>'],
    ['filepath.Rel("a/b", "a/c")', '../c <nil>'],
    [
      'fmt.Sprintf("%.4x %.4x %.4x %x", md5.Sum(nil), sha1.Sum(nil), sha256.Sum256(nil), crc32.ChecksumIEEE([]byte("123456789")))',
      'd41d8cd9 da39a3ee e3b0c442 cbf43926',
    ],
    ['fmt.Sprintf("%.4x", hmac.New(sha256.New, nil).Sum(nil))', 'b613679a'],
    ['unique.Make("a") == unique.Make("a"), unique.Make(1) == unique.Make(2)', 'true false'],
  ],
  'fractions and formats': [
    ['new(big.Rat).Add(big.NewRat(1, 2), big.NewRat(1, 6)), big.NewRat(-1, 8).FloatString(2)', '2/3 -0.13'],
    ['csv.NewReader(strings.NewReader(`a,"b,""c"`)).ReadAll()', '[[a b,"c]] <nil>'],
    ['(&url.URL{Path: "/a/"}).Parse("../..//b")', '/b <nil>'],
    ['url.JoinPath("https://go.dev/a?q=1", "../b c")', 'https://go.dev/b%20c?q=1 <nil>'],
    [
      'template.Must(template.New("t").Parse(`{{range .}}{{. | printf "%02d"}} {{end}}`)).Execute(os.Stdout, 2)',
      '00 01 <nil>',
    ],
  ],
  'time and encodings': [
    ['time.Date(2024, 14, 30, 25, 0, 0, 5e6, time.FixedZone("X", -9000))', '2025-03-03 01:00:00.005 -0230 X'],
    ['time.Date(-71, 1, 1, 0, 0, 0, 0, time.UTC).Format("06 Mon __2")', '71 Tue   1'],
    [
      'time.Parse(time.DateOnly, "2023-02-29")',
      '0001-01-01 00:00:00 +0000 UTC parsing time "2023-02-29": day out of range',
    ],
    ['time.ParseDuration("0.3333333333333333333h")', '20m0s <nil>'],
    ['time.ParseDuration("1.5h20ms")', '1h30m0.02s <nil>'],
    [
      'json.Unmarshal([]byte(`{"X": "1"}`), new(struct{ X int }))',
      'json: cannot unmarshal string into Go struct field .X of type int',
    ],
    [
      'func() (any, int) { s := []struct{ A int }{{1}, {2}}[:1]; json.Unmarshal([]byte("[{},{},{}]"), &s); return s, cap(s) }()',
      '[{1} {2} {0}] 4',
    ],
    ['json.Marshal(map[int]any{10: 1e21, 9: math.NaN()})', '[] json: unsupported value: NaN'],
    ['base64.StdEncoding.DecodeString("aGk=x")', '[104 105] illegal base64 data at input byte 4'],
    ['hex.EncodeToString(fnv.New32a().Sum(binary.AppendVarint(nil, -300)))', 'd704811c9dc5'],
  ],
};

test.each(Object.entries(PRINTED))('%s', async (_, rows) => {
  const { stdout, stderr } = await runForTest(
    program(rows.map(([operands]) => `fmt.Println(${operands})`).join('\n')),
  );
  expect(stderr).toBe('');
  expect(stdout.split('\n').slice(0, -1)).toEqual(rows.map(([, line]) => line));
});

test('the clock starts as on the Go Playground, and waiting costs nothing', async () => {
  const { stdout } = await runForTest(
    program(`
    fmt.Println(time.Now())
    ctx, cancel := context.WithTimeout(context.Background(), 1000*time.Hour)
    defer cancel()
    ticker := time.NewTicker(time.Millisecond)
    <-ctx.Done()
    fmt.Println(ctx.Err(), (<-ticker.C).Format(time.StampMilli), (<-ticker.C).Format(time.StampMilli))
    paris, _ := time.LoadLocation("Europe/Paris")
    fmt.Println(time.Now().In(paris).AddDate(0, 6, 0))`),
  );
  expect(stdout.split('\n')).toEqual([
    '2009-11-10 23:00:00 +0000 UTC m=+0.000000001',
    'context deadline exceeded Nov 10 23:00:00.001 Dec 22 15:00:00.001',
    '2010-06-22 16:00:00.001 +0200 CEST',
    '',
  ]);
});

test('a tick that waits is no goroutine of the program', async () => {
  const { stdout } = await runForTest(
    program('time.NewTicker(1); time.Sleep(5); fmt.Println(runtime.NumGoroutine())'),
  );
  expect(stdout).toBe('1\n');
});

test('a loop that polls the clock moves it, and starts the timers that come due', async () => {
  const { stdout } = await runForTest(
    program(`
    start, timer := time.Now(), time.After(time.Millisecond)
    for time.Since(start) < 5*time.Millisecond {}
    fmt.Println((<-timer).Before(time.Now()))`),
  );
  expect(stdout).toBe('true\n');
});

test('a loop that works between its readings of the clock moves it too', async () => {
  const { stdout } = await runForTest(
    program(`
    var text string
    for start := time.Now(); time.Since(start) < 20*time.Millisecond; {
      text = fmt.Sprint(make([]int, 20000))
    }
    fmt.Println(len(text))`),
  );
  expect(stdout).toBe('40001\n');
});

test('printing and scanning follow os.Stdout and os.Stdin', async () => {
  const { stdout, stderr } = await runForTest(
    program(`
    os.Stdin, os.Stdout, _ = os.Pipe()
    go fmt.Println("piped")
    var word string
    fmt.Scan(&word)
    os.Stdout = os.Stderr
    fmt.Print(word)`),
  );
  expect([stdout, stderr]).toEqual(['', 'piped']);
});

test('a stack has the calls that panicked, until the deferred call that recovers returns', async () => {
  const { stderr } = await runForTest(
    `${program('guarded(); debug.PrintStack()')}
    func guarded() { defer handle(); middle() }
    func handle() { recover(); debug.PrintStack() }
    func middle() { defer func() {}(); fail() }
    func fail() { var p *int; *p = 1 }`,
  );
  expect(stderr.match(/(?<=^main\.)\w+/gm)).toEqual(['handle', 'fail', 'middle', 'guarded', 'main', 'main']);
});

test('a writer may print while it is printed to', async () => {
  const { stdout } = await runForTest(
    `${program('fmt.Fprint(os.Stdout, "a long first line\\n"); fmt.Fprint(noisy{}, "outer")')}
    type noisy struct{}
    func (noisy) Write(p []byte) (int, error) { fmt.Fprint(os.Stdout, "inner "); return os.Stdout.Write(p) }`,
  );
  expect(stdout).toBe('a long first line\ninner outer');
});

test.each([
  ['var mu sync.Mutex; mu.Unlock()', 2, 'fatal error: sync: unlock of unlocked mutex'],
  ['var mu sync.RWMutex; mu.RUnlock()', 2, 'fatal error: sync: RUnlock of unlocked RWMutex'],
  ['var wg sync.WaitGroup; wg.Add(1); wg.Wait()', 2, 'goroutine 1 [sync.WaitGroup.Wait]'],
  ['var wg sync.WaitGroup; wg.Go(func() { panic("in Go") }); wg.Wait()', 2, 'panic: in Go'],
  [
    'os.Args = append(os.Args, "-n=x"); flag.Int("n", 1, "count"); flag.Parse()',
    2,
    'invalid value "x" for flag -n: parse error\nUsage of prog:\n  -n int\n    \tcount (default 1)\n',
  ],
  [
    'slog.With("a", 1).WithGroup("g").Warn("end", "b", "x y"); os.Exit(3)',
    3,
    '2009/11/10 23:00:00 WARN end a=1 g.b="x y"\n',
  ],
  ['debug.PrintStack(); os.Exit(3)', 3, 'goroutine 1 [running]:\nmain.main()\n\tprog.go:4\n'],
  ['time.NewTicker(1); select {}', 2, 'all goroutines are asleep - deadlock!'],
  ['next, _ := iter.Pull(func(func(int) bool) { panic("pulled") }); next()', 2, 'panic: pulled'],
  [
    'log.SetFlags(log.LstdFlags | log.Lshortfile); log.Fatal("end")',
    1,
    '2009/11/10 23:00:00 prog.go:4: end\n',
  ],
])('%s ends the program', async (body, status, message) => {
  const { stderr, outcome } = await runForTest(program(body));
  expect(stderr).toContain(message);
  expect(outcome).toMatchObject({ kind: 'exited', status });
});
