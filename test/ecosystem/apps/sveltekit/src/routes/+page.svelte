<script>
  import sheet from '../../../common/by-url.css?url';
  import logo from '../../../common/logo.svg?no-inline';
  import { keyLength } from './key.remote';

  let text = $state('idle');
</script>

<svelte:head><link rel="stylesheet" href={sheet} /></svelte:head>

<img src={logo} alt="" />
<p id="server">{await keyLength()}</p>
<button id="count" onclick={() => (text = 'clicked')}>{text}</button>
<a id="open" href="/lazy">Open</a>
