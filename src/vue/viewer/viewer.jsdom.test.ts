// @vitest-environment jsdom
import { testViewerInSimulatedDom } from './test-support/in-simulated-dom'

testViewerInSimulatedDom()
