export interface Obstacle {
  message: string;
  /** From 1, in the whole snippet; null when the cause has no place in it. */
  line: number | null;
  /** In bytes, from 1. */
  column: number | null;
}

/** The program did not start. */
export interface Refusal {
  kind: 'refused';
  /**
   * `errors`: it does not check. `unsupported`: it checks, but needs something that Run lacks.
   * `fault`: the compiler failed on it.
   */
  reason: 'errors' | 'unsupported' | 'fault';
  message: string;
  obstacles: Obstacle[];
}
