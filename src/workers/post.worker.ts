import { expose } from 'comlink';
import { createPostService } from '../service/post/post-service';
import { readFetched } from '../stdlib/fetched';
import { createStandardLibrary } from '../stdlib/library';

expose({ ...createPostService(createStandardLibrary(readFetched)), ping: () => {} });
