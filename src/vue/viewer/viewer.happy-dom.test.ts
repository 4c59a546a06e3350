// @vitest-environment happy-dom
import { testViewerInSimulatedDom } from './test-support/in-simulated-dom'

testViewerInSimulatedDom()
