export { C_TARGETS, type CTarget } from './model/targets';
