// @vitest-environment happy-dom
import { testInSimulatedDom } from './test-support/simulated-dom-suite'

testInSimulatedDom()
