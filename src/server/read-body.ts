import { TreeError } from '../tree/tree-error.js';
import { HttpError } from './responses.js';

const MAX_BODY_BYTES = 1_000_000;

/** The body as text. Reading stops at the limit, whatever Content-Length claims. */
export async function readBody(request: Request): Promise<string> {
  // Another site's form can post text/plain with the user's cookies, but not this type.
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? '')) {
    throw new HttpError(415, 'invalid-input', 'The content type must be application/json.');
  }
  if (Number(request.headers.get('content-length')) > MAX_BODY_BYTES) throw tooLarge();

  const reader = request.body?.getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  try {
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader!.read()) {
      size += chunk.value.byteLength;
      if (size > MAX_BODY_BYTES) throw tooLarge();
      text += decoder.decode(chunk.value, { stream: true });
    }
    return text + decoder.decode();
  } catch (error) {
    if (error instanceof TreeError) throw error;
    throw new TreeError('invalid-input', 'The body is cut short, or is not UTF-8.');
  } finally {
    // Cancelling would close the connection in some servers, before the refusal is sent.
    reader?.releaseLock();
  }
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new TreeError('invalid-input', 'The body is not valid JSON.');
  }
}

function tooLarge(): TreeError {
  return new TreeError('too-large', 'The request is larger than 1 MB.', { limit: MAX_BODY_BYTES });
}
