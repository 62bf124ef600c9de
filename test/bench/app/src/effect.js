export { Effect, Schema, Stream } from 'effect';
