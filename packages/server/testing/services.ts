export * from '../../../scripts/services.mjs';
