// Stands for rxjs in the bundle. These are the installed library's own classes, without its 200 other modules.
export { Observable } from 'rxjs/internal/Observable';
export { Subject } from 'rxjs/internal/Subject';
