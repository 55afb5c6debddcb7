const EFFECT = /^use(Layout|Insertion)?Effect$/;
const isFunction = (node) => /Function(Expression|Declaration)$/.test(node?.type);
const calledName = ({ callee }) => callee.name ?? callee.property?.name;

/**
 * React calls whatever an effect or a ref callback returns, as its cleanup. The types do not help: they say that
 * `scrollTo` returns nothing, and in newer browsers it returns a Promise.
 */
export const onlyCleanup = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      returns: 'React calls this value as a cleanup. Return nothing, or a function that is written out here.',
      unseen: 'Write the effect in this file, where what it returns can be checked.',
    },
  },
  create(context) {
    const callbacks = new Set();
    const returned = [];

    /** The functions that an expression may stand for, as far as this file shows. */
    function functionsOf(node) {
      if (!node) return [];
      if (isFunction(node)) return [node];
      if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(functionsOf);
      if (node.type === 'LogicalExpression') return [node.left, node.right].flatMap(functionsOf);
      if (node.type === 'CallExpression' && calledName(node) === 'useCallback') return functionsOf(node.arguments[0]);
      if (node.type !== 'Identifier') return [];
      let scope = context.sourceCode.getScope(node);
      while (scope && !scope.set.has(node.name)) scope = scope.upper;
      const definition = scope?.set.get(node.name).defs[0];
      if (definition?.type === 'FunctionName') return [definition.node];
      return definition?.type === 'Variable' ? functionsOf(definition.node.init) : [];
    }

    return {
      CallExpression(node) {
        if (!EFFECT.test(calledName(node))) return;
        const found = functionsOf(node.arguments[0]);
        if (found.length === 0) context.report({ node, messageId: 'unseen' });
        for (const callback of found) callbacks.add(callback);
      },
      'JSXAttribute[name.name="ref"]'(node) {
        for (const callback of functionsOf(node.value?.expression)) callbacks.add(callback);
      },
      'ArrowFunctionExpression[expression=true]': (node) => void returned.push([node, node.body]),
      'ReturnStatement[argument]': (node) =>
        void returned.push([context.sourceCode.getAncestors(node).findLast(isFunction), node.argument]),
      'Program:exit'() {
        for (const node of callbacks) if (node.async || node.generator) context.report({ node, messageId: 'returns' });
        for (const [from, node] of returned)
          if (callbacks.has(from) && !isFunction(node) && node.name !== 'undefined')
            context.report({ node, messageId: 'returns' });
      },
    };
  },
};
