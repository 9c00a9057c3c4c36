// One test file, so that HiGHS is compiled once.
import './binding/units';
import './binding/trajectories';
import './binding/plants';
import './binding/reserve';
import './binding/reserve-products';
import './binding/network';
import './binding/resources';
import './binding/links';
import './binding/emissions';
