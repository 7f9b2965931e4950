import { TreeError } from '../tree/tree-error.js';

export function expectThat(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}

export function expectSame(actual: unknown, expected: unknown, subject: string): void {
  const [found, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  expectThat(found === wanted, `${subject}\n  expected: ${wanted}\n  received: ${found}`);
}

/** A refusal may be any error with a message, but a `TreeError` must have the model's code. */
export async function expectRefusal(
  write: () => Promise<unknown>,
  { code, message }: TreeError,
  subject: string,
): Promise<void> {
  try {
    await write();
  } catch (reason) {
    expectThat((reason as Error | undefined)?.message, `${subject} was refused with no message.`);
    if (reason instanceof TreeError) expectSame(reason.code, code, `The code for ${subject}`);
    return;
  }
  throw new Error(`${subject} was accepted, but must be refused: ${message}`);
}
