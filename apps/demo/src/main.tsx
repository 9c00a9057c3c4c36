import { render } from 'preact';
import { resume } from './state/cases';
import { keepExplained } from './state/explanation';
import { keepSolved } from './state/solving';
import './styles/theme.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/grid.css';
import './styles/panels.css';
import './styles/map.css';
import './styles/notices.css';
import { App } from './views/app';

render(<App />, document.getElementById('app') ?? document.body);
keepSolved();
keepExplained();
void resume();
