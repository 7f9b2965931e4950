import {
  Create,
  DataTable,
  Edit,
  List,
  NumberInput,
  ReferenceField,
  ReferenceInput,
  required,
  SimpleForm,
  TextInput,
} from 'react-admin';
import { CategoryInput } from './category-input.js';

const filters = [<ReferenceInput key="category" source="category_id" reference="categories" />];

export function ProductList() {
  return (
    <List filters={filters} exporter={false}>
      <DataTable>
        <DataTable.Col source="name" />
        <DataTable.Col source="category_id">
          <ReferenceField source="category_id" reference="categories" link={false} />
        </DataTable.Col>
        <DataTable.NumberCol source="price" options={{ style: 'currency', currency: 'EUR' }} />
      </DataTable>
    </List>
  );
}

function ProductForm() {
  return (
    // Without `noValidate`, the browser would report an empty choice before react-admin could.
    <SimpleForm noValidate sx={{ maxWidth: 480, pt: 3 }}>
      <TextInput source="name" validate={required()} />
      <NumberInput source="price" min={0} />
      <CategoryInput source="category_id" validate={required()} />
    </SimpleForm>
  );
}

export function ProductEdit() {
  return (
    <Edit mutationMode="pessimistic">
      <ProductForm />
    </Edit>
  );
}

export function ProductCreate() {
  return (
    <Create redirect="list">
      <ProductForm />
    </Create>
  );
}
