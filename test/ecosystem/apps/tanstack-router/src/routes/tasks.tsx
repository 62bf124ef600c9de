import { createFileRoute } from '@tanstack/react-router';
import { stringify } from 'devalue';
import { kebabCase } from 'scule';

// The plugin moves the component into a lazy chunk, and leaves the loader in the entry.
export const Route = createFileRoute('/tasks')({ loader: () => kebabCase('allTasks'), component: Tasks });

function Tasks() {
  return <h1>{stringify(Route.useLoaderData())}</h1>;
}
