import Box from '@mui/material/Box';
import { Link, Title } from 'react-admin';
import { TreeAdmin, type TreeColumn, type TreeField } from 'tree-admin-kit';
import { useCategoryAdapter, type Category } from './category-adapter.js';

const productsIn = ({ id }: Category) =>
  `/products?${new URLSearchParams({ filter: JSON.stringify({ category_id: id }) })}`;

const columns: TreeColumn<Category>[] = [
  {
    id: 'label',
    header: 'Category',
    cell: (node, label) => (
      <Link to={productsIn(node)} color="inherit" underline="hover">
        {label}
      </Link>
    ),
  },
  { id: 'slug', header: 'Slug', width: 200, sortBy: true },
];

const fields: TreeField<Category>[] = [{ name: 'slug', label: 'Slug', required: true }];

export function CategoryPage() {
  return (
    <Box sx={{ mt: 2, mr: 1 }}>
      <Title title="Categories" />
      <TreeAdmin
        aria-label="Categories"
        adapter={useCategoryAdapter()}
        columns={columns}
        fields={fields}
        defaultExpandedLevels={Infinity}
        height="calc(100vh - 80px)"
      />
    </Box>
  );
}
