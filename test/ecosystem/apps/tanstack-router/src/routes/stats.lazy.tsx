import { createLazyFileRoute } from '@tanstack/react-router';
import ms from 'ms';

export const Route = createLazyFileRoute('/stats')({ component: () => <h1>{ms(60_000)}</h1> });
