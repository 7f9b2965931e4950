import { screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { button, family, renderTree } from '../../../test/render-tree.js';
import { TreeBreadcrumbs, TreeDrilldown } from '../../index.js';

const entries = () => screen.queryAllByRole('listitem').map((item) => item.textContent);

describe.each([false, true])('lazy: %s', (lazy) => {
  test('breadcrumbs lead from the root to the current node', async () => {
    const renderLink = ({ id, label }) => <a href={`/${id}`}>{label}</a>;
    await renderTree('A(B(C))', <TreeBreadcrumbs nodeId="C" renderLink={renderLink} />, { lazy });
    await waitFor(() => expect(entries()).toEqual(['A', 'B', 'C']));
    expect(screen.getAllByRole('link')).toHaveLength(2);
    expect(screen.getByText('C')).toHaveAttribute('aria-current', 'location');
  });

  test('an unknown node is not found', async () => {
    await renderTree('A', <TreeBreadcrumbs nodeId="Z" />, { lazy });
    expect(await screen.findByText('Not found')).toBeVisible();
  });

  test('a drilldown lists ancestors, the node and its children, with counts', async () => {
    const onNavigate = vi.fn();
    const ui = <TreeDrilldown nodeId="B" count={() => 2} cumulative onNavigate={onNavigate} />;
    const { user } = await renderTree('A(B(C, D), E)', ui, { lazy });
    await waitFor(() => expect(entries()).toEqual([lazy ? 'A8+' : 'A10', 'B6', 'C2', 'D2']));
    await user.click(button('D'));
    expect(onNavigate).toHaveBeenCalledWith(expect.objectContaining({ id: 'D' }));
  });

  test('a long list of children shows a part at a time', async () => {
    const { user } = await renderTree(family(130), <TreeDrilldown nodeId="P" />, { lazy });
    await user.click(await screen.findByText('Show more'));
    await waitFor(() => expect(document.querySelectorAll('li')).toHaveLength(131));
    expect(screen.queryByText('Show more')).toBeNull();
  });
});
