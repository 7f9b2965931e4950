import { fileURLToPath } from 'node:url';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';

type Content = { content: { 'application/json': { schema: object } } };

interface Operation {
  parameters?: { name: string; required?: boolean }[];
  requestBody?: Content;
  responses: Record<string, Content>;
}

interface Document {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, object> };
}

type Send = (url: string, init: RequestInit) => Promise<Response>;

const validator = new Validator();
export const validity = await validator.validate(
  fileURLToPath(new URL('../docs/openapi.yaml', import.meta.url)),
);
export const openapi = validator.resolveRefs() as unknown as Document;
const ajv = new Ajv2020({ allowUnionTypes: true });

/** Wraps a fetch, and adds to `faults` whatever in an exchange the OpenAPI file does not allow. */
export function watchProtocol(send: Send, faults: string[]): Send {
  return async (url, init) => {
    const { pathname, searchParams } = new URL(url);
    const path = pathname.slice(pathname.lastIndexOf('/'));
    const {
      parameters = [],
      requestBody,
      responses,
    } = openapi.paths[path]![init.method!.toLowerCase()]!;
    const check = ({ content }: Content, json: string) => {
      const isValid = ajv.validate(content['application/json'].schema, JSON.parse(json));
      if (!isValid) faults.push(`${path} ${json}: ${ajv.errorsText()}`);
    };
    for (const name of searchParams.keys()) {
      if (!parameters.some((known) => known.name === name)) faults.push(`${path} has no ${name}`);
    }
    for (const { name, required } of parameters) {
      if (required && !searchParams.has(name)) faults.push(`${path} needs ${name}`);
    }
    if (requestBody) check(requestBody, init.body as string);
    const response = await send(url, init);
    check(responses[response.status] ?? responses.default!, await response.clone().text());
    return response;
  };
}
