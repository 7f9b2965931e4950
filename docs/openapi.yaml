openapi: 3.1.0
info:
  title: tree-admin-kit protocol
  version: '1'
  description: >-
    What restAdapter sends and createTreeHandler answers. A whole tree needs /nodes; a lazy one
    needs /children, /paths and /search. A POST has the content type application/json and a body of
    at most 1,000,000 bytes. Authentication is the host's own.
  license: { name: MIT, identifier: MIT }
servers:
  - url: /api/tree
paths:
  /nodes:
    get:
      operationId: getTree
      summary: Every node, siblings in order
      responses:
        '200': { $ref: '#/components/responses/Nodes' }
        default: { $ref: '#/components/responses/Error' }
  /children:
    post:
      operationId: getChildren
      summary: A page of children for each request, in the same order
      description: Changes nothing. It is a POST because a batch may not fit in a URL.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [requests]
              properties:
                requests:
                  type: array
                  maxItems: 100
                  items: { $ref: '#/components/schemas/PageRequest' }
      responses:
        '200':
          description: The pages. A parent that does not exist has no children.
          content:
            application/json:
              schema:
                type: object
                required: [pages]
                properties:
                  pages: { type: array, items: { $ref: '#/components/schemas/Page' } }
        default: { $ref: '#/components/responses/Error' }
  /paths:
    post:
      operationId: getPaths
      summary: The path from the root to each of some nodes
      description: Changes nothing.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [ids]
              properties:
                ids: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/Id' } }
      responses:
        '200':
          description: The paths, in any order. An id that does not exist is left out.
          content:
            application/json:
              schema:
                type: object
                required: [paths]
                properties:
                  paths: { $ref: '#/components/schemas/Paths' }
        default: { $ref: '#/components/responses/Error' }
  /search:
    get:
      operationId: search
      summary: The nodes whose label contains a text, ignoring case and accents
      parameters:
        - name: text
          in: query
          required: true
          description: Never a pattern. Space around it is ignored.
          schema: { type: string }
        - name: limit
          in: query
          required: true
          schema: { $ref: '#/components/schemas/Limit' }
      responses:
        '200':
          description: The path of each match up to the limit, and the number of all matches.
          content:
            application/json:
              schema:
                type: object
                required: [paths, total]
                properties:
                  paths: { $ref: '#/components/schemas/Paths' }
                  total: { type: integer, minimum: 0 }
        default: { $ref: '#/components/responses/Error' }
  /edits:
    post:
      operationId: edit
      summary: Saves one edit, wholly or not at all
      parameters:
        - $ref: '#/components/parameters/RequestId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/AddEdit'
                - $ref: '#/components/schemas/UpdateEdit'
                - $ref: '#/components/schemas/MoveEdit'
                - $ref: '#/components/schemas/RemoveEdit'
      responses:
        '200':
          description: The stored node for an add or update; ok for a move or remove.
          content:
            application/json:
              schema:
                oneOf:
                  - type: object
                    required: [node]
                    properties:
                      node: { $ref: '#/components/schemas/Node' }
                  - type: object
                    required: [ok]
                    properties:
                      ok: { const: true }
        default: { $ref: '#/components/responses/Error' }
  /bulk-add:
    post:
      operationId: addMany
      summary: Adds nodes, all or none, and answers with them in the same order
      description: Each becomes its parent's last child, or takes its sorted place.
      parameters:
        - $ref: '#/components/parameters/RequestId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [nodes]
              properties:
                nodes:
                  type: array
                  maxItems: 1000
                  items: { $ref: '#/components/schemas/BulkNode' }
      responses:
        '200': { $ref: '#/components/responses/Nodes' }
        default: { $ref: '#/components/responses/Error' }
components:
  parameters:
    RequestId:
      name: requestId
      in: query
      description: >-
        Random, and new for each write. A server should not carry out a request that it has already
        seen with the same id and body, since a browser may send a POST again by itself.
      schema: { type: string }
  responses:
    Nodes:
      description: Nodes as stored.
      content:
        application/json:
          schema:
            type: object
            required: [nodes]
            properties:
              nodes: { type: array, items: { $ref: '#/components/schemas/Node' } }
    Error:
      description: A refusal (4xx), after which nothing has changed, or a failure (5xx).
      content:
        application/json:
          schema:
            type: object
            required: [error]
            properties:
              error: { $ref: '#/components/schemas/Error' }
  schemas:
    Id:
      description: 7 and "7" name the same node; "007" is another.
      type: [string, number]
    IdOrTop:
      description: null is the top level.
      type: [string, number, 'null']
    Limit: { type: integer, minimum: 1, maximum: 1000 }
    Node:
      description: It may have further fields.
      type: object
      required: [id, parentId, label]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        parentId: { $ref: '#/components/schemas/IdOrTop' }
        label: { type: string }
    LazyNode:
      allOf:
        - $ref: '#/components/schemas/Node'
        - type: object
          required: [childCount]
          properties:
            childCount: { type: integer, minimum: 0 }
    NewNode:
      description: Further fields, and an id, are accepted only if the server declares them.
      type: object
      required: [label]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        label: { type: string }
    PageRequest:
      type: object
      required: [parentId, limit]
      properties:
        parentId: { $ref: '#/components/schemas/IdOrTop' }
        cursor:
          description: The nextCursor of the page before; null for the first.
          type: [string, 'null']
        limit: { $ref: '#/components/schemas/Limit' }
    Page:
      type: object
      required: [nodes, nextCursor, total]
      properties:
        nodes: { type: array, items: { $ref: '#/components/schemas/LazyNode' } }
        nextCursor: { description: null on the last page., type: [string, 'null'] }
        total: { description: The children on all pages together., type: integer, minimum: 0 }
    Paths:
      description: Each path runs from a root down to its node.
      type: array
      items: { type: array, minItems: 1, items: { $ref: '#/components/schemas/LazyNode' } }
    Position:
      description: A sorted tree takes only the last two, and any other tree only the rest.
      enum:
        - first-child
        - last-child
        - left
        - right
        - first-sibling
        - last-sibling
        - sorted-child
        - sorted-sibling
    AddEdit:
      type: object
      required: [type, node, target, position]
      properties:
        type: { const: add }
        node: { $ref: '#/components/schemas/NewNode' }
        target: { $ref: '#/components/schemas/IdOrTop' }
        position: { $ref: '#/components/schemas/Position' }
    UpdateEdit:
      type: object
      required: [type, id, changes]
      properties:
        type: { const: update }
        id: { $ref: '#/components/schemas/Id' }
        changes: { description: Declared fields only; never parentId., type: object }
    MoveEdit:
      type: object
      required: [type, ids, target, position]
      properties:
        type: { const: move }
        ids:
          description: >-
            They land side by side, in this order. An id inside another one's branch stays where it
            is in that branch.
          type: array
          items: { $ref: '#/components/schemas/Id' }
        target: { $ref: '#/components/schemas/IdOrTop' }
        position: { $ref: '#/components/schemas/Position' }
    RemoveEdit:
      type: object
      required: [type, ids]
      properties:
        type: { const: remove }
        ids: { type: array, items: { $ref: '#/components/schemas/Id' } }
        children:
          description: They are removed too, take their parent's place, or become the last roots.
          enum: [remove, lift, to-roots]
          default: remove
    BulkNode:
      type: object
      required: [node, parent]
      properties:
        node: { $ref: '#/components/schemas/NewNode' }
        parent:
          oneOf:
            - description: A stored node.
              type: object
              required: [id]
              properties:
                id: { $ref: '#/components/schemas/IdOrTop' }
            - description: An earlier entry of the same request.
              type: object
              required: [index]
              properties:
                index: { type: integer, minimum: 0 }
    Error:
      type: object
      required: [code, message]
      properties:
        code:
          enum:
            - invalid-input
            - invalid-edit
            - invalid-position
            - missing-order
            - not-allowed
            - not-found
            - move-into-descendant
            - duplicate-id
            - max-level
            - max-children
            - single-root
            - path-overflow
            - cancelled
            - conflict
            - too-large
            - invalid-fields
            - internal
            - network
            - bad-response
            - timeout
        message: { description: Shown to the user., type: string }
        details:
          type: object
          additionalProperties: false
          properties:
            nodes:
              description: The nodes that the message names.
              type: array
              items:
                type: object
                required: [id, label]
                additionalProperties: false
                properties:
                  id: { $ref: '#/components/schemas/Id' }
                  label: { type: string }
            limit: { description: The value of the rule that was broken., type: number }
            fields:
              description: A message for each field that was refused.
              type: object
              additionalProperties: { type: string }
