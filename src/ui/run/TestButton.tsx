import { FlaskConical } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../primitives/Button';
import type { Run } from './use-run';

const TEST_FILE_MARKER = /^-- .*_test\.go +--\r?$/m;

interface TestButtonProps {
  run: Run;
  text: string;
  onTest(): void;
}

/** Shown only for a snippet with a `_test.go` file. */
export function TestButton({ run, text, onTest }: TestButtonProps): ReactElement | null {
  if (!TEST_FILE_MARKER.test(text)) return null;
  return (
    <Button
      icon={FlaskConical}
      iconOnly="narrow"
      title="Run the tests, as go test -v does"
      onClick={onTest}
      onPointerEnter={run.prepare}
      onFocus={run.prepare}
    >
      Test
    </Button>
  );
}
