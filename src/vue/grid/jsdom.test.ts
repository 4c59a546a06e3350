// @vitest-environment jsdom
import { testInSimulatedDom } from './test-support/simulated-dom-suite'

testInSimulatedDom()
