import { isNodeId } from '../tree/node.js';

// A login page or another service may answer with 200 and JSON, so success is told by shape.

type Test = (value: unknown) => boolean;

const listOf =
  (test: Test, length?: number): Test =>
  (value) =>
    Array.isArray(value) && value.length === (length ?? value.length) && value.every(test);

const objectOf = (fields: Record<string, Test>): Test => {
  const tests = Object.entries(fields);
  return (value) =>
    value != null &&
    tests.every(([field, test]) => test((value as Record<string, unknown>)[field]));
};

const isText: Test = (value) => typeof value === 'string';
const nodeFields = { id: isNodeId, label: isText };
const isNode = objectOf(nodeFields);
const isLazyNodes = listOf(objectOf({ ...nodeFields, childCount: Number.isInteger }));
const isPage = objectOf({
  nodes: isLazyNodes,
  nextCursor: (value) => value === null || isText(value),
  total: Number.isInteger,
});

export const isNodeReply = objectOf({ node: isNode });
export const isDoneReply = objectOf({ ok: (value) => value === true });
export const isPathsReply = objectOf({ paths: listOf(isLazyNodes) });
export const isSearchReply = objectOf({ paths: listOf(isLazyNodes), total: Number.isInteger });
export const isNodesReply = (count?: number): Test => objectOf({ nodes: listOf(isNode, count) });
export const isPagesReply = (count: number): Test => objectOf({ pages: listOf(isPage, count) });
