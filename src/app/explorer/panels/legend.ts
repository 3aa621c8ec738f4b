import type {Blocks, Course} from '../model.js';
import {blockColor, COURSE_COLORS} from '../theme.js';
import {blockName, count, courseName} from '../wording.js';
import {byId, element, swatch} from './dom.js';

/** With more blocks than this, their sizes would push the legend onto a second line. */
const ROOMY = 8;

export function showBlockButtons(blocks: Blocks, onClick: (block: number) => void): void {
  byId('blocks').replaceChildren(
    ...blocks.sizes.map((size, block) => {
      const button = element(
        'button',
        '',
        swatch(blockColor(block, blocks.k)),
        blockName(blocks, block)
      );
      if (blocks.k <= ROOMY)
        button.append(element('small', '', size.toLocaleString('en')));
      button.title =
        button.ariaLabel = `Isolate ${blockName(blocks, block)}, ${count(size, 'node')}`;
      button.addEventListener('click', () => onClick(block));
      return button;
    })
  );
}

export function markIsolated(isolated: number | null): void {
  [...byId('blocks').children].forEach((button, block) => {
    button.ariaPressed = String(block === isolated);
  });
}

export function showCourses(blocks: Blocks, courses: Course[]): void {
  byId('courses').replaceChildren(
    ...courses.map(course =>
      element(
        'span',
        '',
        swatch(COURSE_COLORS[course], 'line'),
        courseName(blocks, course)
      )
    )
  );
}
