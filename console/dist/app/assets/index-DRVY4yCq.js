var e=Object.create,t=Object.defineProperty,n=Object.getOwnPropertyDescriptor,r=Object.getOwnPropertyNames,i=Object.getPrototypeOf,a=Object.prototype.hasOwnProperty,o=(e,t)=>()=>(t||(e((t={exports:{}}).exports,t,t.exports),e=null),t.exports),s=(e,i,o,s)=>{if(i&&typeof i==`object`||typeof i==`function`)for(let c of r(i))!a.call(e,c)&&c!==o&&(s=n(i,c),t(e,c,{get:s&&s.get&&!s.configurable?s.get:()=>i[c],enumerable:!s||s.enumerable}));return e},c=(n,r,o)=>(o=n==null?{}:e(i(n)),s(r||!n||!n.__esModule||!a.call(n,`default`)?t(o,`default`,{value:n,enumerable:!0}):o,n));(function(){let e=document.createElement(`link`).relList;if(e&&e.supports&&e.supports(`modulepreload`))return;for(let e of document.querySelectorAll(`link[rel="modulepreload"]`))t(e);new MutationObserver(e=>{for(let n of e)if(n.type===`childList`)for(let e of n.addedNodes)e.tagName===`LINK`&&e.rel===`modulepreload`&&t(e)}).observe(document,{childList:!0,subtree:!0});function t(e){var t;if(e.ep)return;e.ep=!0;let n=(t={},e.integrity&&(t.integrity=e.integrity),e.referrerPolicy&&(t.referrerPolicy=e.referrerPolicy),t.credentials=e.crossOrigin===`use-credentials`?`include`:e.crossOrigin===`anonymous`?`omit`:`same-origin`,t);fetch(e.href,n)}})();function l(e){return Object.keys(e)}function u(e){return e&&typeof e==`object`&&!Array.isArray(e)}function d(e){if(!e||typeof e!=`object`)return!1;let t=Object.getPrototypeOf(e);return t===null||Object.hasOwn(t,`constructor`)&&typeof t.constructor==`function`&&Function.prototype.toString.call(t.constructor)===Function.prototype.toString.call(Object)}function f(e,t){let n={...e},r=t;return u(e)&&u(t)&&Object.keys(t).forEach(e=>{d(r[e])&&d(n[e])?n[e]=f(n[e],r[e]):n[e]=r[e]}),n}function p(e){let t=typeof e!=`string`||!e.includes(`var(--mantine-scale)`)?e:e.match(/^calc\((.*?)\)$/)?.[1].split(`*`)[0].trim();return typeof t==`number`?t:typeof t==`string`?t.includes(`calc`)||t.includes(`var`)?t:t.includes(`px`)?Number(t.replace(`px`,``)):t.includes(`rem`)?Number(t.replace(`rem`,``))*16:t.includes(`em`)?Number(t.replace(`em`,``))*16:Number(t):NaN}function m(e){return e===`0rem`?`0rem`:`calc(${e} * var(--mantine-scale))`}function h(e,{shouldScale:t=!1}={}){function n(r){if(r===0||r===`0`)return`0${e}`;if(typeof r==`number`){let n=`${r/16}${e}`;return t?m(n):n}if(typeof r==`string`){if(r===``||r.startsWith(`calc(`)||r.startsWith(`clamp(`)||r.includes(`rgba(`))return r;if(r.includes(`,`))return r.split(`,`).map(e=>n(e)).join(`,`);if(r.includes(` `))return r.split(` `).map(e=>n(e)).join(` `);let i=r.replace(`px`,``);if(!Number.isNaN(Number(i))){let n=`${Number(i)/16}${e}`;return t?m(n):n}}return r}return n}var g=h(`rem`,{shouldScale:!0}),_=h(`em`);function v(e){return Object.keys(e).reduce((t,n)=>(e[n]!==void 0&&(t[n]=e[n]),t),{})}function y(e){if(typeof e==`number`)return!0;if(typeof e==`string`){if(e.startsWith(`calc(`)||e.startsWith(`var(`)||e.includes(` `)&&e.trim()!==``)return!0;let t=/^[+-]?(?:[0-9]*\.)?[0-9]+(px|em|rem|ex|ch|lh|rlh|vw|vh|vmin|vmax|vb|vi|svw|svh|lvw|lvh|dvw|dvh|cm|mm|in|pt|pc|q|cqw|cqh|cqi|cqb|cqmin|cqmax|%)?$/;return e.trim().split(/\s+/).every(e=>t.test(e))}return!1}var b=o((e=>{var t=Symbol.for(`react.transitional.element`),n=Symbol.for(`react.portal`),r=Symbol.for(`react.fragment`),i=Symbol.for(`react.strict_mode`),a=Symbol.for(`react.profiler`),o=Symbol.for(`react.consumer`),s=Symbol.for(`react.context`),c=Symbol.for(`react.forward_ref`),l=Symbol.for(`react.suspense`),u=Symbol.for(`react.memo`),d=Symbol.for(`react.lazy`),f=Symbol.for(`react.activity`),p=Symbol.for(`react.view_transition`),m=Symbol.iterator,h={isMounted:function(){return!1},enqueueForceUpdate:function(){},enqueueReplaceState:function(){},enqueueSetState:function(){}},g=Object.assign,_={};function v(e,t,n){this.props=e,this.context=t,this.refs=_,this.updater=n||h}v.prototype.isReactComponent={},v.prototype.setState=function(e,t){if(typeof e!=`object`&&typeof e!=`function`&&e!=null)throw Error(`takes an object of state variables to update or a function which returns an object of state variables.`);this.updater.enqueueSetState(this,e,t,`setState`)},v.prototype.forceUpdate=function(e){this.updater.enqueueForceUpdate(this,e,`forceUpdate`)};function y(){}y.prototype=v.prototype;function b(e,t,n){this.props=e,this.context=t,this.refs=_,this.updater=n||h}var x=b.prototype=new y;x.constructor=b,g(x,v.prototype),x.isPureReactComponent=!0;var S=Array.isArray;function C(){}var w={H:null,A:null,T:null,S:null},T=Object.prototype.hasOwnProperty;function E(e,n,r){var i=r.ref;return{$$typeof:t,type:e,key:n,ref:i===void 0?null:i,props:r}}function D(e){return typeof e==`object`&&!!e&&e.$$typeof===t}var O=/\/+/g;function k(e,t){return typeof e==`object`&&e&&e.key!=null?function(e){var t={"=":`=0`,":":`=2`};return`$`+e.replace(/[=:]/g,function(e){return t[e]})}(``+e.key):t.toString(36)}function A(e){switch(e.status){case`fulfilled`:return e.value;case`rejected`:throw e.reason;default:switch(typeof e.status==`string`?e.then(C,C):(e.status=`pending`,e.then(function(t){e.status===`pending`&&(e.status=`fulfilled`,e.value=t)},function(t){e.status===`pending`&&(e.status=`rejected`,e.reason=t)})),e.status){case`fulfilled`:return e.value;case`rejected`:throw e.reason}}throw e}function j(e,r,i,a,o){var s=typeof e;(s===`undefined`||s===`boolean`)&&(e=null);var c=!1;if(e===null)c=!0;else switch(s){case`bigint`:case`string`:case`number`:c=!0;break;case`object`:switch(e.$$typeof){case t:case n:c=!0;break;case d:return c=e._init,j(c(e._payload),r,i,a,o)}}if(c)return o=o(e),c=a===``?`.`+k(e,0):a,S(o)?(i=``,c!=null&&(i=c.replace(O,`$&/`)+`/`),j(o,r,i,``,function(e){return e})):o!=null&&(D(o)&&(o=function(e,t){return E(e.type,t,e.props)}(o,i+(o.key==null||e&&e.key===o.key?``:(``+o.key).replace(O,`$&/`)+`/`)+c)),r.push(o)),1;c=0;var l=a===``?`.`:a+`:`;if(S(e))for(var u=0;u<e.length;u++)a=e[u],s=l+k(a,u),c+=j(a,r,i,s,o);else if(typeof(u=function(e){return typeof e!=`object`||!e?null:typeof(e=m&&e[m]||e[`@@iterator`])==`function`?e:null}(e))==`function`)for(e=u.call(e),u=0;!(a=e.next()).done;)a=a.value,s=l+k(a,u++),c+=j(a,r,i,s,o);else if(s===`object`){if(typeof e.then==`function`)return j(A(e),r,i,a,o);throw r=String(e),Error(`Objects are not valid as a React child (found: `+(r===`[object Object]`?`object with keys {`+Object.keys(e).join(`, `)+`}`:r)+`). If you meant to render a collection of children, use an array instead.`)}return c}function M(e,t,n){if(e==null)return e;var r=[],i=0;return j(e,r,``,``,function(e){return t.call(n,e,i++)}),r}function N(e){if(e._status===-1){var t=(0,e._result)();t.then(function(n){(e._status===0||e._status===-1)&&(e._status=1,e._result=n,t.status===void 0&&(t.status=`fulfilled`,t.value=n))},function(n){(e._status===0||e._status===-1)&&(e._status=2,e._result=n,t.status===void 0&&(t.status=`rejected`,t.reason=n))}),e._status===-1&&(e._status=0,e._result=t)}if(e._status===1)return e._result.default;throw e._result}var P=typeof reportError==`function`?reportError:function(e){if(typeof window==`object`&&typeof window.ErrorEvent==`function`){var t=new window.ErrorEvent(`error`,{bubbles:!0,cancelable:!0,message:typeof e==`object`&&e&&typeof e.message==`string`?String(e.message):String(e),error:e});if(!window.dispatchEvent(t))return}else if(typeof process==`object`&&typeof process.emit==`function`){process.emit(`uncaughtException`,e);return}console.error(e)};function F(e){var t=w.T,n={};n.types=t===null?null:t.types,w.T=n;try{var r=e(),i=w.S;i!==null&&i(n,r),typeof r==`object`&&r&&typeof r.then==`function`&&r.then(C,P)}catch(e){P(e)}finally{t!==null&&n.types!==null&&(t.types=n.types),w.T=t}}function I(e){var t=w.T;if(t!==null){var n=t.types;n===null?t.types=[e]:n.indexOf(e)===-1&&n.push(e)}else F(I.bind(null,e))}var ee={map:M,forEach:function(e,t,n){M(e,function(){t.apply(this,arguments)},n)},count:function(e){var t=0;return M(e,function(){t++}),t},toArray:function(e){return M(e,function(e){return e})||[]},only:function(e){if(!D(e))throw Error(`React.Children.only expected to receive a single React element child.`);return e}};e.Activity=f,e.Children=ee,e.Component=v,e.Fragment=r,e.Profiler=a,e.PureComponent=b,e.StrictMode=i,e.Suspense=l,e.ViewTransition=p,e.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE=w,e.__COMPILER_RUNTIME={__proto__:null,c:function(e){return w.H.useMemoCache(e)}},e.addTransitionType=I,e.cache=function(e){return function(){return e.apply(null,arguments)}},e.cacheSignal=function(){return null},e.cloneElement=function(e,t,n){if(e==null)throw Error(`The argument must be a React element, but you passed `+e+`.`);var r=g({},e.props),i=e.key;if(t!=null)for(a in t.key!==void 0&&(i=``+t.key),t)!T.call(t,a)||a===`key`||a===`__self`||a===`__source`||a===`ref`&&t.ref===void 0||(r[a]=t[a]);var a=arguments.length-2;if(a===1)r.children=n;else if(1<a){for(var o=Array(a),s=0;s<a;s++)o[s]=arguments[s+2];r.children=o}return E(e.type,i,r)},e.createContext=function(e){return e={$$typeof:s,_currentValue:e,_currentValue2:e,_threadCount:0,Provider:null,Consumer:null},e.Provider=e,e.Consumer={$$typeof:o,_context:e},e},e.createElement=function(e,t,n){var r,i={},a=null;if(t!=null)for(r in t.key!==void 0&&(a=``+t.key),t)T.call(t,r)&&r!==`key`&&r!==`__self`&&r!==`__source`&&(i[r]=t[r]);var o=arguments.length-2;if(o===1)i.children=n;else if(1<o){for(var s=Array(o),c=0;c<o;c++)s[c]=arguments[c+2];i.children=s}if(e&&e.defaultProps)for(r in o=e.defaultProps)i[r]===void 0&&(i[r]=o[r]);return E(e,a,i)},e.createRef=function(){return{current:null}},e.forwardRef=function(e){return{$$typeof:c,render:e}},e.isValidElement=D,e.lazy=function(e){return{$$typeof:d,_payload:{_status:-1,_result:e},_init:N}},e.memo=function(e,t){return{$$typeof:u,type:e,compare:t===void 0?null:t}},e.startTransition=F,e.unstable_useCacheRefresh=function(){return w.H.useCacheRefresh()},e.use=function(e){return w.H.use(e)},e.useActionState=function(e,t,n){return w.H.useActionState(e,t,n)},e.useCallback=function(e,t){return w.H.useCallback(e,t)},e.useContext=function(e){return w.H.useContext(e)},e.useDebugValue=function(){},e.useDeferredValue=function(e,t){return w.H.useDeferredValue(e,t)},e.useEffect=function(e,t){return w.H.useEffect(e,t)},e.useEffectEvent=function(e){return w.H.useEffectEvent(e)},e.useId=function(){return w.H.useId()},e.useImperativeHandle=function(e,t,n){return w.H.useImperativeHandle(e,t,n)},e.useInsertionEffect=function(e,t){return w.H.useInsertionEffect(e,t)},e.useLayoutEffect=function(e,t){return w.H.useLayoutEffect(e,t)},e.useMemo=function(e,t){return w.H.useMemo(e,t)},e.useOptimistic=function(e,t){return w.H.useOptimistic(e,t)},e.useReducer=function(e,t,n){return w.H.useReducer(e,t,n)},e.useRef=function(e){return w.H.useRef(e)},e.useState=function(e){return w.H.useState(e)},e.useSyncExternalStore=function(e,t,n){return w.H.useSyncExternalStore(e,t,n)},e.useTransition=function(){return w.H.useTransition()},e.version=`19.3.1`})),x=o(((e,t)=>{t.exports=b()})),S=c(x(),1);function C(e){return Array.isArray(e)||e===null?!1:typeof e==`object`&&e.type!==S.Fragment}function w(e){let t=S.createContext(null);return[t,()=>{let n=S.use(t);if(n===null)throw Error(e);return n}]}function T(e,t){let n=e;for(;(n=n.parentElement)&&!n.matches(t););return n}function E(e,t,n){for(let n=e-1;n>=0;--n)if(!t[n].disabled)return n;if(n){for(let e=t.length-1;e>-1;--e)if(!t[e].disabled)return e}return e}function D(e,t,n){for(let n=e+1;n<t.length;n+=1)if(!t[n].disabled)return n;if(n){for(let e=0;e<t.length;e+=1)if(!t[e].disabled)return e}return e}function O({parentSelector:e,siblingSelector:t,onKeyDown:n,loop:r=!0,activateOnFocus:i=!1,dir:a=`rtl`,orientation:o}){return s=>{n?.(s);let c=Array.from(T(s.currentTarget,e)?.querySelectorAll(t)||[]).filter(t=>function(e,t,n){return T(e,n)===T(t,n)}(s.currentTarget,t,e)),l=c.findIndex(e=>s.currentTarget===e),u=D(l,c,r),d=E(l,c,r),f=a===`rtl`?d:u,p=a===`rtl`?u:d;switch(s.key){case`ArrowRight`:o===`horizontal`&&(s.stopPropagation(),s.preventDefault(),c[f].focus(),i&&c[f].click());break;case`ArrowLeft`:o===`horizontal`&&(s.stopPropagation(),s.preventDefault(),c[p].focus(),i&&c[p].click());break;case`ArrowUp`:o===`vertical`&&(s.stopPropagation(),s.preventDefault(),c[d].focus(),i&&c[d].click());break;case`ArrowDown`:o===`vertical`&&(s.stopPropagation(),s.preventDefault(),c[u].focus(),i&&c[u].click());break;case`Home`:{s.stopPropagation(),s.preventDefault();let e=c[D(-1,c,!1)];e?.focus(),i&&e?.getAttribute(`aria-selected`)!==`true`&&e?.click();break}case`End`:{s.stopPropagation(),s.preventDefault();let e=c[E(c.length,c,!1)];e?.focus(),i&&e?.getAttribute(`aria-selected`)!==`true`&&e?.click()}}}}var k={app:100,modal:200,popover:300,overlay:400,max:9999};function A(e){return k[e]}var j=()=>{};function M(e,t={active:!0}){return typeof e!=`function`||!t.active?t.onKeyDown||j:n=>{n.key===`Escape`&&(e(n),t.onTrigger?.())}}function N(e,t=`size`,n=!0){if(e!==void 0)return y(e)?n?g(e):e:`var(--${t}-${e})`}function P(e){return N(e,`mantine-spacing`)}function F(e){return e===void 0?`var(--mantine-radius-default)`:N(e,`mantine-radius`)}function I(e){return N(e,`mantine-font-size`)}function ee(e){return N(e,`mantine-line-height`,!1)}function te(e){if(e)return N(e,`mantine-shadow`,!1)}function L(e,t){return n=>{e?.(n),t?.(n)}}function ne(e){return typeof e==`object`&&e?`base`in e?e.base:void 0:e}function re(e=`mantine-`){return`${e}${Math.random().toString(36).slice(2,11)}`}var ie=[`mousedown`,`touchstart`];function ae(e,t,n,r=!0,i=!1){let a=S.useRef(null),o=t||ie,s=S.useEffectEvent(t=>{if(!document.body)return;let{target:r}=t??{};if(!document.body.contains(r)&&r?.tagName!==`HTML`)return;let i=t.composedPath();Array.isArray(n)?n.every(e=>!!e&&!i.includes(e))&&e(t):a.current&&!i.includes(a.current)&&e(t)}),c=o.join(`,`);return S.useEffect(()=>{if(!r)return;let e=c.split(`,`);return e.forEach(e=>document.addEventListener(e,s,i)),()=>{e.forEach(e=>document.removeEventListener(e,s,i))}},[c,r,i]),a}function oe(e,t){if(typeof t==`boolean`)return t;if(typeof window<`u`&&`matchMedia`in window)try{return window.matchMedia(e).matches}catch{}return!1}function se(e,t,{getInitialValueInEffect:n}={getInitialValueInEffect:!0}){let[r,i]=S.useState(n?t:oe(e));return S.useEffect(()=>{try{if(`matchMedia`in window){let t=window.matchMedia(e);i(t.matches);let n=e=>i(e.matches);return t.addEventListener(`change`,n),()=>{t.removeEventListener(`change`,n)}}}catch{}},[e]),r||!1}function ce(e,t){let n=S.useRef(!1),r=S.useRef(null),i=S.useRef(void 0),a={};S.useEffect(()=>{let o=r.current===a,s=i.current;if(r.current=a,i.current=t,!n.current)n.current=!0;else if(!o&&!(t&&s&&!function(e,t){return e.length!==t.length||t.some((t,n)=>!Object.is(t,e[n]))}(s,t)))return e()},t)}var le=typeof document<`u`?S.useLayoutEffect:S.useEffect;function R(e,t,n={leading:!1}){let[r,i]=S.useState(e),a=S.useRef(!1),o=S.useRef(null),s=S.useRef(!1),c=S.useRef(e);c.current=e;let l=S.useCallback(()=>{window.clearTimeout(o.current),o.current=null},[]),u=S.useCallback(()=>{l(),s.current=!1},[]),d=S.useCallback(()=>{o.current&&(u(),s.current=!1,i(c.current))},[]);return S.useEffect(()=>{a.current&&(l(),!s.current&&n.leading?(s.current=!0,i(e),o.current=window.setTimeout(()=>{s.current=!1},t)):o.current=window.setTimeout(()=>{s.current=!1,i(e)},t))},[e,n.leading,t]),S.useEffect(()=>(a.current=!0,u),[]),[r,u,{cancel:u,flush:d}]}function z({opened:e,shouldReturnFocus:t=!0}){let n=S.useRef(null),r=()=>{n.current&&`focus`in n.current&&typeof n.current.focus==`function`&&n.current?.focus({preventScroll:!0})};return ce(()=>{let i=-1,a=e=>{e.key===`Tab`&&window.clearTimeout(i)};if(document.addEventListener(`keydown`,a),e)n.current=document.activeElement;else if(t){let e=document.activeElement;i=window.setTimeout(()=>{let t=document.activeElement;(t===null||t===document.body||t===e)&&r()},10)}return()=>{window.clearTimeout(i),document.removeEventListener(`keydown`,a)}},[e,t]),r}var ue=/input|select|textarea|button|object|summary|iframe/,B=`a, input, select, textarea, button, object, summary, iframe, audio[controls], video[controls], [contenteditable], [tabindex]`;function de(e){return e.style.display===`none`}function fe(e){if(e.getAttribute(`aria-hidden`)||e.getAttribute(`hidden`)||e.getAttribute(`type`)===`hidden`)return!1;let t=e;for(;t&&t!==document.body&&t.nodeType!==11;){if(de(t))return!1;t=t.parentNode}return!0}function pe(e){let t=e.getAttribute(`tabindex`);return t===null&&(t=void 0),parseInt(t,10)}function V(e){let t=e.nodeName.toLowerCase(),n=!Number.isNaN(pe(e));return(ue.test(t)&&!e.disabled||function(e){let t=e.getAttribute(`contenteditable`);return t!==null&&t!==`false`}(e)||function(e){let t=e.nodeName.toLowerCase();return(t===`audio`||t===`video`)&&e.hasAttribute(`controls`)}(e)||e instanceof HTMLAnchorElement&&e.href||n)&&fe(e)}function me(e){let t=pe(e);return(Number.isNaN(t)||t>=0)&&V(e)}function he(e){let t=Array.from(e.querySelectorAll(B)).filter(me),n=t.filter(e=>pe(e)>0).sort((e,t)=>pe(e)-pe(t)),r=t.filter(e=>!(pe(e)>0));return[...n,...r]}var ge=[`date`,`time`,`datetime-local`,`month`,`week`],_e=[`audio`,`video`,`iframe`,`object`,`embed`];function ve(e){return!!e&&e.tagName===`INPUT`&&e.type===`radio`}function ye(e,t){return e.name!==``&&e.name===t.name&&e.form===t.form}function be(e,t){let n=he(e);return n.filter(e=>e===t||!ve(e)?!0:ve(t)&&ye(e,t)?!1:e.checked?!0:!n.some(t=>ve(t)&&t.checked&&ye(t,e)))}function xe(e,t,n,r){let i=e.indexOf(t);if(i!==-1)return i+1;if(t===n)return 0;let a=r?Node.DOCUMENT_POSITION_PRECEDING:Node.DOCUMENT_POSITION_FOLLOWING,o=e.findIndex(e=>(t.compareDocumentPosition(e)&a)!==0);return o===-1?0:o}function Se(e,t,n){let r=be(e,t);n&&r.reverse();let i=xe(r,t,e,n);return[...r.slice(i),...r.slice(0,i)].filter(e=>e!==t)}function Ce(e,t){for(let n of e){if(n.tagName===`INPUT`){let e=n;e.value&&e.selectionStart!==null?e.setSelectionRange(0,e.value.length):e.value&&(e.type===`email`||e.type===`number`)&&e.select()}if(n.focus(),t.activeElement===n)return}}function we(e,t){let n=e.getRootNode(),r=n.activeElement;if(!r||r!==e&&!e.contains(r))return;let i=Se(e,r,t.shiftKey);(function(e){let t=e.nodeName.toLowerCase();return t===`input`?ge.includes(e.type):_e.includes(t)})(r)?setTimeout(()=>{let t=n.activeElement;e.isConnected&&t!==r&&t!==i[0]&&Ce([...i,r],n)}):(t.preventDefault(),Ce(i,n))}var Te=new Set;function Ee(e,t){let n=t.getRootNode().activeElement;if(!n)return!1;for(let r of Te){let i=r.current;if(r!==e&&i&&i!==t&&t.contains(i)&&i.contains(n))return!0}return!1}function et(e){let t=e.querySelector(`[data-autofocus]`);if(!t){let n=Array.from(e.querySelectorAll(B));!(t=n.find(me)||n.find(V)||null)&&V(e)&&(t=e)}t&&t.focus({preventScroll:!0})}function tt(e=!0){let t=S.useRef(null),{scheduleFocus:n,cancelPendingFocus:r}=S.useMemo(()=>{let e=new Set;return{scheduleFocus(n){let r=setTimeout(()=>{e.delete(r),t.current===n&&n.isConnected&&et(n)});e.add(r)},cancelPendingFocus(){e.forEach(e=>clearTimeout(e)),e.clear()}}},[e]),i=S.useCallback(i=>{e&&t.current!==i&&(r(),t.current=i,i&&n(i))},[e,r,n]);return S.useEffect(()=>{if(!e)return;t.current&&n(t.current);let i=e=>{e.key!==`Tab`||e.defaultPrevented||!t.current||Ee(t,t.current)||we(t.current,e)};return Te.add(t),document.addEventListener(`keydown`,i),()=>{r(),Te.delete(t),document.removeEventListener(`keydown`,i)}},[e,r,n]),i}function nt(e){let t=S.useId(),[n,r]=S.useState(`mantine-${t.replace(/:/g,``)}`),i=S.useRef(!1);return le(()=>{i.current||(i.current=!0,r(re()))},[]),typeof e==`string`?e:n}function rt(e,t){if(typeof e==`function`)return e(t);typeof e==`object`&&e&&`current`in e&&(e.current=t)}function it(...e){let t=new Map;return n=>{if(e.forEach(e=>{let r=rt(e,n);r&&t.set(e,r)}),t.size>0)return()=>{e.forEach(e=>{let n=t.get(e);n&&typeof n==`function`?n():rt(e,null)}),t.clear()}}}function at(...e){return S.useCallback(it(...e),e)}function ot({value:e,defaultValue:t,finalValue:n,onChange:r=()=>{}}){let[i,a]=S.useState(t===void 0?n:t);return e===void 0?[i,(e,...t)=>{a(e),r?.(e,...t)},!1]:[e,r,!0]}function st(e,t){return se(`(prefers-reduced-motion: reduce)`,e,t)}var ct=[`mouse`,`touch`],lt=10;function ut(e,t={}){let{threshold:n=400,events:r=ct,cancelOnMove:i=!1,onStart:a,onFinish:o,onCancel:s}=t,c=S.useRef(!1),l=S.useRef(!1),u=S.useRef(-1),d=S.useRef(null);S.useEffect(()=>()=>window.clearTimeout(u.current),[]);let f=r.join(`,`);return S.useMemo(()=>{if(typeof e!=`function`)return{};let t=i!==!1,f=i===!0?lt:i===!1?0:i,p=t=>{l.current||!pt(t)&&!ft(t)||(a&&a(t),d.current=dt(t),l.current=!0,u.current=window.setTimeout(()=>{e(t),c.current=!0},n))},m=e=>{(pt(e)||ft(e))&&(c.current?o&&o(e):l.current&&s&&s(e),c.current=!1,l.current=!1,d.current=null,u.current!==-1&&(window.clearTimeout(u.current),u.current=-1))},h=e=>{if(!t||!l.current||c.current)return;let n=dt(e);if(!n||!d.current)return;let r=n.x-d.current.x,i=n.y-d.current.y;Math.sqrt(r*r+i*i)>f&&m(e)},g={};return r.includes(`mouse`)&&(g.onMouseDown=p,g.onMouseUp=m,g.onMouseLeave=m,t&&(g.onMouseMove=h)),r.includes(`touch`)&&(g.onTouchStart=p,g.onTouchEnd=m,g.onTouchCancel=m,t&&(g.onTouchMove=h)),g},[e,n,s,o,a,i,f])}function dt(e){if(ft(e)){let t=e.touches[0]??e.changedTouches[0];return t?{x:t.clientX,y:t.clientY}:null}return{x:e.clientX,y:e.clientY}}function ft(e){return window.TouchEvent?e.nativeEvent instanceof TouchEvent:`touches`in e.nativeEvent}function pt(e){return e.nativeEvent instanceof MouseEvent}var mt=o((e=>{var t=x();function n(e){var t=`https://react.dev/errors/`+e;if(1<arguments.length){t+=`?args[]=`+encodeURIComponent(arguments[1]);for(var n=2;n<arguments.length;n++)t+=`&args[]=`+encodeURIComponent(arguments[n])}return`Minified React error #`+e+`; visit `+t+` for the full message or use the non-minified dev environment for full errors and additional helpful warnings.`}function r(){}var i={d:{f:r,r:function(){throw Error(n(522))},D:r,C:r,L:r,m:r,X:r,S:r,M:r},p:0,findDOMNode:null},a=Symbol.for(`react.portal`),o=Symbol.for(`react.recoverable`),s=Symbol.for(`react.optimistic_key`),c=t.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE;function l(e,t){if(e===`font`)return``;if(typeof t==`string`)return t===`use-credentials`?t:``}e.__DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE=i,e.browser=function(e){return{$$typeof:o,_reason:e}},e.createPortal=function(e,t){var r=2<arguments.length&&arguments[2]!==void 0?arguments[2]:null;if(!t||t.nodeType!==1&&t.nodeType!==9&&t.nodeType!==11)throw Error(n(299));return function(e,t,n){var r=3<arguments.length&&arguments[3]!==void 0?arguments[3]:null;return{$$typeof:a,key:r==null?null:r===s?s:``+r,children:e,containerInfo:t,implementation:n}}(e,t,null,r)},e.flushSync=function(e){var t=c.T,n=i.p;try{if(c.T=null,i.p=2,e)return e()}finally{c.T=t,i.p=n,i.d.f()}},e.preconnect=function(e,t){typeof e==`string`&&(t?(t=t.crossOrigin,t=typeof t==`string`?t===`use-credentials`?t:``:void 0):t=null,i.d.C(e,t))},e.prefetchDNS=function(e){typeof e==`string`&&i.d.D(e)},e.preinit=function(e,t){if(typeof e==`string`&&t&&typeof t.as==`string`){var n=t.as,r=l(n,t.crossOrigin),a=typeof t.integrity==`string`?t.integrity:void 0,o=typeof t.fetchPriority==`string`?t.fetchPriority:void 0;n===`style`?i.d.S(e,typeof t.precedence==`string`?t.precedence:void 0,{crossOrigin:r,integrity:a,fetchPriority:o}):n===`script`&&i.d.X(e,{crossOrigin:r,integrity:a,fetchPriority:o,nonce:typeof t.nonce==`string`?t.nonce:void 0})}},e.preinitModule=function(e,t){if(typeof e==`string`){if(typeof t==`object`&&t){if(t.as==null||t.as===`script`){var n=l(t.as,t.crossOrigin);i.d.M(e,{crossOrigin:n,integrity:typeof t.integrity==`string`?t.integrity:void 0,nonce:typeof t.nonce==`string`?t.nonce:void 0,fetchPriority:typeof t.fetchPriority==`string`?t.fetchPriority:void 0})}}else t??i.d.M(e)}},e.preload=function(e,t){if(typeof e==`string`&&typeof t==`object`&&t&&typeof t.as==`string`){var n=t.as,r=l(n,t.crossOrigin);i.d.L(e,n,{crossOrigin:r,integrity:typeof t.integrity==`string`?t.integrity:void 0,nonce:typeof t.nonce==`string`?t.nonce:void 0,type:typeof t.type==`string`?t.type:void 0,fetchPriority:typeof t.fetchPriority==`string`?t.fetchPriority:void 0,referrerPolicy:typeof t.referrerPolicy==`string`?t.referrerPolicy:void 0,imageSrcSet:typeof t.imageSrcSet==`string`?t.imageSrcSet:void 0,imageSizes:typeof t.imageSizes==`string`?t.imageSizes:void 0,media:typeof t.media==`string`?t.media:void 0})}},e.preloadModule=function(e,t){if(typeof e==`string`){if(t){var n=l(t.as,t.crossOrigin);i.d.m(e,{as:typeof t.as==`string`&&t.as!==`script`?t.as:void 0,crossOrigin:n,integrity:typeof t.integrity==`string`?t.integrity:void 0,nonce:typeof t.nonce==`string`?t.nonce:void 0,fetchPriority:typeof t.fetchPriority==`string`?t.fetchPriority:void 0})}else i.d.m(e)}},e.requestFormReset=function(e){i.d.r(e)},e.unstable_batchedUpdates=function(e,t){return e(t)},e.useFormState=function(e,t,n){return c.H.useFormState(e,t,n)},e.useFormStatus=function(){return c.H.useHostTransitionStatus()},e.version=`19.3.1`})),ht=o(((e,t)=>{function n(){if(typeof __REACT_DEVTOOLS_GLOBAL_HOOK__<`u`&&typeof __REACT_DEVTOOLS_GLOBAL_HOOK__.checkDCE==`function`)try{__REACT_DEVTOOLS_GLOBAL_HOOK__.checkDCE(n)}catch(e){console.error(e)}}n(),t.exports=mt()}));function gt(e){return e?.props?.ref}function _t(e){let t=S.Children.toArray(e);return t.length!==1||!C(t[0])?null:t[0]}function H(e){return e}function vt(e){var t,n,r=``;if(typeof e==`string`||typeof e==`number`)r+=e;else if(typeof e==`object`){if(Array.isArray(e)){var i=e.length;for(t=0;t<i;t++)e[t]&&(n=vt(e[t]))&&(r&&(r+=` `),r+=n)}else for(n in e)e[n]&&(r&&(r+=` `),r+=n)}return r}function yt(){for(var e,t,n=0,r=``,i=arguments.length;n<i;n++)(e=arguments[n])&&(t=vt(e))&&(r&&(r+=` `),r+=t);return r}var bt={};function xt(e){let t={};return e.forEach(e=>{Object.entries(e).forEach(([e,n])=>{t[e]?t[e]=yt(t[e],n):t[e]=n})}),t}function St({theme:e,classNames:t,props:n,stylesCtx:r}){return xt((Array.isArray(t)?t:[t]).map(t=>typeof t==`function`?t(e,n,r):t||bt))}function Ct({theme:e,styles:t,props:n,stylesCtx:r}){let i=Array.isArray(t)?t:[t],a={};for(let t of i)typeof t==`function`?Object.assign(a,t(e,n,r)):t&&Object.assign(a,t);return a}function wt(e){return e===`auto`||e===`dark`||e===`light`}function Tt({key:e=`mantine-color-scheme-value`}={}){let t;return{get:t=>{if(typeof window>`u`)return t;try{let n=window.localStorage.getItem(e);return wt(n)?n:t}catch{return t}},set:t=>{try{window.localStorage.setItem(e,t)}catch(e){console.warn(`[@mantine/core] Local storage color scheme manager was unable to save color scheme.`,e)}},subscribe:n=>{t=t=>{t.storageArea===window.localStorage&&t.key===e&&wt(t.newValue)&&n(t.newValue)},window.addEventListener(`storage`,t)},unsubscribe:()=>{window.removeEventListener(`storage`,t)},clear:()=>{window.localStorage.removeItem(e)}}}function Et(e,t){return typeof e.primaryShade==`number`?e.primaryShade:t===`dark`?e.primaryShade.dark:e.primaryShade.light}function en(e){let t=e.replace(`#`,``);if((t.length===3||t.length===4)&&(t=t.split(``).map(e=>e+e).join(``)),t.length===8){let e=parseInt(t.slice(6,8),16)/255;return{r:parseInt(t.slice(0,2),16),g:parseInt(t.slice(2,4),16),b:parseInt(t.slice(4,6),16),a:e}}let n=parseInt(t,16);return{r:n>>16&255,g:n>>8&255,b:n&255,a:1}}function tn(e){let[t,n,r,i]=e.replace(/[^0-9,./%\s]/g,``).trim().replace(/\s+/g,` `).split(/ ?[/,] ?| /,4).map((e,t)=>e.endsWith(`%`)?parseFloat(e)/100*(t===3?1:255):Number(e));return{r:t,g:n,b:r,a:i===void 0?1:i}}function nn(e){let t=e.match(/^hsla?\(\s*([-+]?(?:\d*\.)?\d+)\s*,\s*((?:\d*\.)?\d+%)\s*,\s*((?:\d*\.)?\d+%)\s*(?:,\s*((?:\d*\.)?\d+%?)\s*)?\)$/i);if(!t)return{r:0,g:0,b:0,a:1};let n=(parseFloat(t[1])%360+360)%360,r=parseFloat(t[2])/100,i=parseFloat(t[3])/100,a=t[4]?parseFloat(t[4])/(t[4].endsWith(`%`)?100:1):void 0,o=(1-Math.abs(2*i-1))*r,s=n/60,c=o*(1-Math.abs(s%2-1)),l=i-o/2,u,d,f;return s>=0&&s<1?(u=o,d=c,f=0):s>=1&&s<2?(u=c,d=o,f=0):s>=2&&s<3?(u=0,d=o,f=c):s>=3&&s<4?(u=0,d=c,f=o):s>=4&&s<5?(u=c,d=0,f=o):(u=o,d=0,f=c),{r:Math.round((u+l)*255),g:Math.round((d+l)*255),b:Math.round((f+l)*255),a:a===void 0?1:a}}function rn(e){return function(e){return/^#?([0-9A-F]{3,4}|[0-9A-F]{6}|[0-9A-F]{8})$/i.test(e)}(e)?en(e):e.startsWith(`rgb`)?tn(e):e.startsWith(`hsl`)?nn(e):{r:0,g:0,b:0,a:1}}function an(e){return e<=.03928?e/12.92:((e+.055)/1.055)**2.4}function on(e){if(e.startsWith(`oklch(`))return(function(e){let t=e.match(/oklch\((.*?)%\s/);return t?parseFloat(t[1]):null}(e)||0)/100;let{r:t,g:n,b:r}=rn(e),i=t/255,a=n/255,o=r/255,s=an(i),c=an(a),l=an(o);return .2126*s+.7152*c+.0722*l}function sn(e,t=.179){return!e.startsWith(`var(`)&&on(e)>t}function cn({color:e,theme:t,colorScheme:n}){if(typeof e!=`string`)throw Error(`[@mantine/core] Failed to parse color. Expected color to be a string, instead got ${typeof e}`);if(e===`bright`)return{color:e,value:n===`dark`?t.white:t.black,shade:void 0,isThemeColor:!1,isLight:sn(n===`dark`?t.white:t.black,t.luminanceThreshold),variable:`--mantine-color-bright`};if(e===`dimmed`)return{color:e,value:n===`dark`?t.colors.dark[2]:t.colors.gray[7],shade:void 0,isThemeColor:!1,isLight:sn(n===`dark`?t.colors.dark[2]:t.colors.gray[6],t.luminanceThreshold),variable:`--mantine-color-dimmed`};if(e===`white`||e===`black`)return{color:e,value:e===`white`?t.white:t.black,shade:void 0,isThemeColor:!1,isLight:sn(e===`white`?t.white:t.black,t.luminanceThreshold),variable:`--mantine-color-${e}`};let[r,i]=e.split(`.`),a=i?Number(i):void 0,o=r in t.colors;if(o){let e=a===void 0?t.colors[r][Et(t,n||`light`)]:t.colors[r][a];return{color:r,value:e,shade:a,isThemeColor:o,isLight:sn(e,t.luminanceThreshold),variable:i?`--mantine-color-${r}-${a}`:`--mantine-color-${r}-filled`}}return{color:e,value:e,isThemeColor:o,isLight:sn(e,t.luminanceThreshold),shade:a,variable:void 0}}function ln(e,t){let n=cn({color:e||t.primaryColor,theme:t});return n.variable?`var(${n.variable})`:e}function un(e){return!!e&&typeof e==`object`&&`mantine-virtual-color`in e}function dn(e,t){if(e.startsWith(`var(`))return`color-mix(in srgb, ${e}, black ${t*100}%)`;let{r:n,g:r,b:i,a}=rn(e),o=1-t,s=e=>Math.round(e*o);return`rgba(${s(n)}, ${s(r)}, ${s(i)}, ${a})`}function fn(e,t){let n={from:e?.from||t.defaultGradient.from,to:e?.to||t.defaultGradient.to,deg:e?.deg??t.defaultGradient.deg??0},r=ln(n.from,t),i=ln(n.to,t);return`linear-gradient(${n.deg}deg, ${r} 0%, ${i} 100%)`}function pn(e,t){if(typeof e!=`string`||t>1||t<0)return`rgba(0, 0, 0, 1)`;if(e.startsWith(`var(`))return`color-mix(in srgb, ${e}, transparent ${(1-t)*100}%)`;if(e.startsWith(`oklch`))return e.includes(`/`)?e.replace(/\/\s*[\d.]+\s*\)/,`/ ${t})`):e.replace(`)`,` / ${t})`);let{r:n,g:r,b:i}=rn(e);return`rgba(${n}, ${r}, ${i}, ${t})`}var mn=pn,hn=({color:e,theme:t,variant:n,gradient:r,autoContrast:i})=>{let a=cn({color:e,theme:t}),o=typeof i==`boolean`?i:t.autoContrast;if(n===`none`)return{background:`transparent`,hover:`transparent`,color:`inherit`,border:`none`};if(n===`filled`){let n=a.isThemeColor&&a.shade===void 0&&un(t.colors[a.color]),r=o?n?`var(--mantine-color-${a.color}-contrast)`:a.isLight?`var(--mantine-color-black)`:`var(--mantine-color-white)`:`var(--mantine-color-white)`;return a.isThemeColor?a.shade===void 0?{background:`var(--mantine-color-${e}-filled)`,hover:`var(--mantine-color-${e}-filled-hover)`,color:r,border:`${g(1)} solid transparent`}:{background:`var(--mantine-color-${a.color}-${a.shade})`,hover:`var(--mantine-color-${a.color}-${a.shade===9?8:a.shade+1})`,color:r,border:`${g(1)} solid transparent`}:{background:e,hover:dn(e,.1),color:r,border:`${g(1)} solid transparent`}}if(n===`light`){if(a.isThemeColor){if(a.shade===void 0)return{background:`var(--mantine-color-${e}-light)`,hover:`var(--mantine-color-${e}-light-hover)`,color:`var(--mantine-color-${e}-light-color)`,border:`${g(1)} solid transparent`};let n=t.colors[a.color][a.shade];return{background:n,hover:dn(n,.1),color:`var(--mantine-color-${a.color}-light-color)`,border:`${g(1)} solid transparent`}}return{background:pn(e,.1),hover:pn(e,.12),color:e,border:`${g(1)} solid transparent`}}return n===`outline`?a.isThemeColor?a.shade===void 0?{background:`transparent`,hover:`var(--mantine-color-${e}-outline-hover)`,color:`var(--mantine-color-${e}-outline)`,border:`${g(1)} solid var(--mantine-color-${e}-outline)`}:{background:`transparent`,hover:pn(t.colors[a.color][a.shade],.05),color:`var(--mantine-color-${a.color}-${a.shade})`,border:`${g(1)} solid var(--mantine-color-${a.color}-${a.shade})`}:{background:`transparent`,hover:pn(e,.05),color:e,border:`${g(1)} solid ${e}`}:n===`subtle`?a.isThemeColor?a.shade===void 0?{background:`transparent`,hover:`var(--mantine-color-${e}-light-hover)`,color:`var(--mantine-color-${e}-light-color)`,border:`${g(1)} solid transparent`}:{background:`transparent`,hover:pn(t.colors[a.color][a.shade],.12),color:`var(--mantine-color-${a.color}-${Math.min(a.shade,6)})`,border:`${g(1)} solid transparent`}:{background:`transparent`,hover:pn(e,.12),color:e,border:`${g(1)} solid transparent`}:n===`transparent`?a.isThemeColor?a.shade===void 0?{background:`transparent`,hover:`transparent`,color:`var(--mantine-color-${e}-light-color)`,border:`${g(1)} solid transparent`}:{background:`transparent`,hover:`transparent`,color:`var(--mantine-color-${a.color}-${Math.min(a.shade,6)})`,border:`${g(1)} solid transparent`}:{background:`transparent`,hover:`transparent`,color:e,border:`${g(1)} solid transparent`}:n===`white`?a.isThemeColor?a.shade===void 0?{background:`var(--mantine-color-white)`,hover:dn(t.white,.01),color:`var(--mantine-color-${e}-filled)`,border:`${g(1)} solid transparent`}:{background:`var(--mantine-color-white)`,hover:dn(t.white,.01),color:`var(--mantine-color-${a.color}-${a.shade})`,border:`${g(1)} solid transparent`}:{background:`var(--mantine-color-white)`,hover:dn(t.white,.01),color:e,border:`${g(1)} solid transparent`}:n===`gradient`?{background:fn(r,t),hover:fn(r,t),color:`var(--mantine-color-white)`,border:`none`}:n==="default"?{background:`var(--mantine-color-default)`,hover:`var(--mantine-color-default-hover)`,color:`var(--mantine-color-default-color)`,border:`${g(1)} solid var(--mantine-color-default-border)`}:{}};function gn({color:e,theme:t,autoContrast:n,colorScheme:r}){return(typeof n==`boolean`?n:t.autoContrast)&&cn({color:e||t.primaryColor,theme:t,colorScheme:r}).isLight?`var(--mantine-color-black)`:`var(--mantine-color-white)`}function _n(e,t,n){return gn({color:n===`dark`?e.dark:e.light,theme:t,colorScheme:n,autoContrast:!0})}function vn(e,t){let n=e.colors[e.primaryColor];return un(n)?e.autoContrast?_n(n,e,t):`var(--mantine-color-white)`:gn({color:n[Et(e,t)],theme:e,autoContrast:null})}function yn(e,t){return typeof e==`boolean`?e:t.autoContrast}var bn=S.createContext(null);function xn(){let e=S.use(bn);if(!e)throw Error(`[@mantine/core] MantineProvider was not found in tree`);return e}function Sn(){return xn().getStyleNonce}function Cn(){return xn().env||`default`}function wn(e,t){let n=typeof window<`u`&&`matchMedia`in window&&window.matchMedia(`(prefers-color-scheme: dark)`)?.matches,r=e===`auto`?n?`dark`:`light`:e;t()?.setAttribute(`data-mantine-color-scheme`,r)}function Tn({manager:e,defaultColorScheme:t,getRootElement:n,forceColorScheme:r}){let i=S.useRef(null),[a,o]=S.useState(()=>e.get(t)),s=r||a,c=S.useCallback(t=>{r||(wn(t,n),o(t),e.set(t))},[e.set,s,r]),l=S.useCallback(()=>{o(t),wn(t,n),e.clear()},[e.clear,t]);return S.useEffect(()=>(e.subscribe(o),e.unsubscribe),[e.subscribe,e.unsubscribe]),le(()=>{wn(e.get(t),n)},[]),S.useEffect(()=>{if(r)return wn(r,n),()=>{};r===void 0&&wn(a,n),typeof window<`u`&&`matchMedia`in window&&(i.current=window.matchMedia(`(prefers-color-scheme: dark)`));let e=e=>{a===`auto`&&wn(e.matches?`dark`:`light`,n)};return i.current?.addEventListener(`change`,e),()=>i.current?.removeEventListener(`change`,e)},[a,r]),{colorScheme:s,setColorScheme:c,clearColorScheme:l}}var En=o((e=>{var t=Symbol.for(`react.transitional.element`);function n(e,n,r){var i=null;if(r!==void 0&&(i=``+r),n.key!==void 0&&(i=``+n.key),`key`in n)for(var a in r={},n)a!==`key`&&(r[a]=n[a]);else r=n;return n=r.ref,{$$typeof:t,type:e,key:i,ref:n===void 0?null:n,props:r}}e.Fragment=Symbol.for(`react.fragment`),e.jsx=n,e.jsxs=n})),er=o(((e,t)=>{t.exports=En()})),tr={dark:[`#C9C9C9`,`#b8b8b8`,`#828282`,`#696969`,`#424242`,`#3b3b3b`,`#2e2e2e`,`#242424`,`#1f1f1f`,`#141414`],gray:[`#f8f9fa`,`#f1f3f5`,`#e9ecef`,`#dee2e6`,`#ced4da`,`#adb5bd`,`#868e96`,`#495057`,`#343a40`,`#212529`],red:[`#fff5f5`,`#ffe3e3`,`#ffc9c9`,`#ffa8a8`,`#ff8787`,`#ff6b6b`,`#fa5252`,`#f03e3e`,`#e03131`,`#c92a2a`],pink:[`#fff0f6`,`#ffdeeb`,`#fcc2d7`,`#faa2c1`,`#f783ac`,`#f06595`,`#e64980`,`#d6336c`,`#c2255c`,`#a61e4d`],grape:[`#f8f0fc`,`#f3d9fa`,`#eebefa`,`#e599f7`,`#da77f2`,`#cc5de8`,`#be4bdb`,`#ae3ec9`,`#9c36b5`,`#862e9c`],violet:[`#f3f0ff`,`#e5dbff`,`#d0bfff`,`#b197fc`,`#9775fa`,`#845ef7`,`#7950f2`,`#7048e8`,`#6741d9`,`#5f3dc4`],indigo:[`#edf2ff`,`#dbe4ff`,`#bac8ff`,`#91a7ff`,`#748ffc`,`#5c7cfa`,`#4c6ef5`,`#4263eb`,`#3b5bdb`,`#364fc7`],blue:[`#e7f5ff`,`#d0ebff`,`#a5d8ff`,`#74c0fc`,`#4dabf7`,`#339af0`,`#228be6`,`#1c7ed6`,`#1971c2`,`#1864ab`],cyan:[`#e3fafc`,`#c5f6fa`,`#99e9f2`,`#66d9e8`,`#3bc9db`,`#22b8cf`,`#15aabf`,`#1098ad`,`#0c8599`,`#0b7285`],teal:[`#e6fcf5`,`#c3fae8`,`#96f2d7`,`#63e6be`,`#38d9a9`,`#20c997`,`#12b886`,`#0ca678`,`#099268`,`#087f5b`],green:[`#ebfbee`,`#d3f9d8`,`#b2f2bb`,`#8ce99a`,`#69db7c`,`#51cf66`,`#40c057`,`#37b24d`,`#2f9e44`,`#2b8a3e`],lime:[`#f4fce3`,`#e9fac8`,`#d8f5a2`,`#c0eb75`,`#a9e34b`,`#94d82d`,`#82c91e`,`#74b816`,`#66a80f`,`#5c940d`],yellow:[`#fff9db`,`#fff3bf`,`#ffec99`,`#ffe066`,`#ffd43b`,`#fcc419`,`#fab005`,`#f59f00`,`#f08c00`,`#e67700`],orange:[`#fff4e6`,`#ffe8cc`,`#ffd8a8`,`#ffc078`,`#ffa94d`,`#ff922b`,`#fd7e14`,`#f76707`,`#e8590c`,`#d9480f`]},nr=`-apple-system, BlinkMacSystemFont, Segoe UI, Roboto, Helvetica, Arial, sans-serif, Apple Color Emoji, Segoe UI Emoji`,rr={scale:1,fontSmoothing:!0,focusRing:`auto`,white:`#fff`,black:`#000`,colors:tr,primaryShade:{light:6,dark:8},primaryColor:`blue`,variantColorResolver:hn,autoContrast:!1,luminanceThreshold:.3,fontFamily:nr,fontFamilyMonospace:`ui-monospace, SFMono-Regular, Menlo, Monaco, Consolas, Liberation Mono, Courier New, monospace`,respectReducedMotion:!1,cursorType:`default`,defaultGradient:{from:`blue`,to:`cyan`,deg:45},defaultRadius:`md`,activeClassName:`mantine-active`,focusClassName:``,headings:{fontFamily:nr,fontWeight:`700`,textWrap:`wrap`,sizes:{h1:{fontSize:g(34),lineHeight:`1.3`},h2:{fontSize:g(26),lineHeight:`1.35`},h3:{fontSize:g(22),lineHeight:`1.4`},h4:{fontSize:g(18),lineHeight:`1.45`},h5:{fontSize:g(16),lineHeight:`1.5`},h6:{fontSize:g(14),lineHeight:`1.5`}}},fontSizes:{xs:g(12),sm:g(14),md:g(16),lg:g(18),xl:g(20)},lineHeights:{xs:`1.4`,sm:`1.45`,md:`1.55`,lg:`1.6`,xl:`1.65`},fontWeights:{regular:`400`,medium:`600`,bold:`700`},radius:{xs:g(2),sm:g(4),md:g(8),lg:g(16),xl:g(32)},spacing:{xs:g(10),sm:g(12),md:g(16),lg:g(20),xl:g(32)},breakpoints:{xs:`36em`,sm:`48em`,md:`62em`,lg:`75em`,xl:`88em`},shadows:{xs:`0 ${g(1)} ${g(3)} rgba(0, 0, 0, 0.05), 0 ${g(1)} ${g(2)} rgba(0, 0, 0, 0.1)`,sm:`0 ${g(1)} ${g(3)} rgba(0, 0, 0, 0.05), rgba(0, 0, 0, 0.05) 0 ${g(10)} ${g(15)} ${g(-5)}, rgba(0, 0, 0, 0.04) 0 ${g(7)} ${g(7)} ${g(-5)}`,md:`0 ${g(1)} ${g(3)} rgba(0, 0, 0, 0.05), rgba(0, 0, 0, 0.05) 0 ${g(20)} ${g(25)} ${g(-5)}, rgba(0, 0, 0, 0.04) 0 ${g(10)} ${g(10)} ${g(-5)}`,lg:`0 ${g(1)} ${g(3)} rgba(0, 0, 0, 0.05), rgba(0, 0, 0, 0.05) 0 ${g(28)} ${g(23)} ${g(-7)}, rgba(0, 0, 0, 0.04) 0 ${g(12)} ${g(12)} ${g(-7)}`,xl:`0 ${g(1)} ${g(3)} rgba(0, 0, 0, 0.05), rgba(0, 0, 0, 0.05) 0 ${g(36)} ${g(28)} ${g(-7)}, rgba(0, 0, 0, 0.04) 0 ${g(17)} ${g(17)} ${g(-7)}`},other:{},components:{}},ir=`[@mantine/core] MantineProvider: Invalid theme.primaryColor, it accepts only key of theme.colors, learn more – https://mantine.dev/theming/colors/#primary-color`,ar=`[@mantine/core] MantineProvider: Invalid theme.primaryShade, it accepts only 0-9 integers or an object { light: 0-9, dark: 0-9 }`;function or(e){return e<0||e>9?!1:parseInt(e.toString(),10)===e}function sr(e){if(!(e.primaryColor in e.colors))throw Error(ir);if(typeof e.primaryShade==`object`&&(!or(e.primaryShade.dark)||!or(e.primaryShade.light))||typeof e.primaryShade==`number`&&!or(e.primaryShade))throw Error(ar)}function cr(e,t){if(!t)return sr(e),e;let n=f(e,t);return t.fontFamily&&!t.headings?.fontFamily&&(n.headings={...n.headings,fontFamily:t.fontFamily}),sr(n),n}var U=er(),lr=S.createContext(null),ur=()=>S.use(lr)||rr;function dr(){let e=S.use(lr);if(!e)throw Error(`@mantine/core: MantineProvider was not found in component tree, make sure you have it in your app`);return e}function fr({theme:e,children:t,inherit:n=!0}){let r=ur(),i=S.useMemo(()=>cr(n?r:rr,e),[e,r,n]);return U.jsx(lr,{value:i,children:t})}fr.displayName=`@mantine/core/MantineThemeProvider`;function pr(e){return Object.entries(e).map(([e,t])=>`${e}: ${t};`).join(``)}function mr(e,t){let n=t?[t]:[`:root`,`:host`],r=pr(e.variables),i=r?`${n.join(`, `)}{${r}}`:``,a=pr(e.dark),o=pr(e.light),s=e=>n.map(t=>t===`:host`?`${t}([data-mantine-color-scheme="${e}"])`:`${t}[data-mantine-color-scheme="${e}"]`).join(`, `);return`${i}

${a?`${s(`dark`)}{${a}}`:``}

${o?`${s(`light`)}{${o}}`:``}`}function hr({theme:e,color:t,colorScheme:n,name:r=t,withColorValues:i=!0}){if(!e.colors[t])return{};if(n===`light`){let n=Et(e,`light`),a={[`--mantine-color-${r}-text`]:`var(--mantine-color-${r}-filled)`,[`--mantine-color-${r}-filled`]:`var(--mantine-color-${r}-${n})`,[`--mantine-color-${r}-filled-hover`]:`var(--mantine-color-${r}-${n===9?8:n+1})`,[`--mantine-color-${r}-light`]:`var(--mantine-color-${r}-1)`,[`--mantine-color-${r}-light-hover`]:`var(--mantine-color-${r}-2)`,[`--mantine-color-${r}-light-color`]:`var(--mantine-color-${r}-9)`,[`--mantine-color-${r}-outline`]:`var(--mantine-color-${r}-${n})`,[`--mantine-color-${r}-outline-hover`]:mn(e.colors[t][n],.05)};return i?{[`--mantine-color-${r}-0`]:e.colors[t][0],[`--mantine-color-${r}-1`]:e.colors[t][1],[`--mantine-color-${r}-2`]:e.colors[t][2],[`--mantine-color-${r}-3`]:e.colors[t][3],[`--mantine-color-${r}-4`]:e.colors[t][4],[`--mantine-color-${r}-5`]:e.colors[t][5],[`--mantine-color-${r}-6`]:e.colors[t][6],[`--mantine-color-${r}-7`]:e.colors[t][7],[`--mantine-color-${r}-8`]:e.colors[t][8],[`--mantine-color-${r}-9`]:e.colors[t][9],...a}:a}let a=Et(e,`dark`),o={[`--mantine-color-${r}-text`]:`var(--mantine-color-${r}-4)`,[`--mantine-color-${r}-filled`]:`var(--mantine-color-${r}-${a})`,[`--mantine-color-${r}-filled-hover`]:`var(--mantine-color-${r}-${a===9?8:a+1})`,[`--mantine-color-${r}-light`]:dn(e.colors[t][9],.5),[`--mantine-color-${r}-light-hover`]:dn(e.colors[t][9],.3),[`--mantine-color-${r}-light-color`]:`var(--mantine-color-${r}-0)`,[`--mantine-color-${r}-outline`]:`var(--mantine-color-${r}-${Math.max(a-4,0)})`,[`--mantine-color-${r}-outline-hover`]:mn(e.colors[t][Math.max(a-4,0)],.05)};return i?{[`--mantine-color-${r}-0`]:e.colors[t][0],[`--mantine-color-${r}-1`]:e.colors[t][1],[`--mantine-color-${r}-2`]:e.colors[t][2],[`--mantine-color-${r}-3`]:e.colors[t][3],[`--mantine-color-${r}-4`]:e.colors[t][4],[`--mantine-color-${r}-5`]:e.colors[t][5],[`--mantine-color-${r}-6`]:e.colors[t][6],[`--mantine-color-${r}-7`]:e.colors[t][7],[`--mantine-color-${r}-8`]:e.colors[t][8],[`--mantine-color-${r}-9`]:e.colors[t][9],...o}:o}function gr(e,t,n){l(t).forEach(r=>Object.assign(e,{[`--mantine-${n}-${r}`]:t[r]}))}var _r=e=>{let t=Et(e,`light`),n=e.defaultRadius in e.radius?e.radius[e.defaultRadius]:g(e.defaultRadius),r={variables:{"--mantine-z-index-app":`100`,"--mantine-z-index-modal":`200`,"--mantine-z-index-popover":`300`,"--mantine-z-index-overlay":`400`,"--mantine-z-index-max":`9999`,"--mantine-scale":e.scale.toString(),"--mantine-cursor-type":e.cursorType,"--mantine-webkit-font-smoothing":e.fontSmoothing?`antialiased`:`unset`,"--mantine-moz-font-smoothing":e.fontSmoothing?`grayscale`:`unset`,"--mantine-color-white":e.white,"--mantine-color-black":e.black,"--mantine-line-height":e.lineHeights.md,"--mantine-font-family":e.fontFamily,"--mantine-font-family-monospace":e.fontFamilyMonospace,"--mantine-font-family-headings":e.headings.fontFamily,"--mantine-heading-font-weight":e.headings.fontWeight,"--mantine-heading-text-wrap":e.headings.textWrap,"--mantine-radius-default":n,"--mantine-primary-color-filled":`var(--mantine-color-${e.primaryColor}-filled)`,"--mantine-primary-color-filled-hover":`var(--mantine-color-${e.primaryColor}-filled-hover)`,"--mantine-primary-color-light":`var(--mantine-color-${e.primaryColor}-light)`,"--mantine-primary-color-light-hover":`var(--mantine-color-${e.primaryColor}-light-hover)`,"--mantine-primary-color-light-color":`var(--mantine-color-${e.primaryColor}-light-color)`},light:{"--mantine-color-scheme":`light`,"--mantine-primary-color-contrast":vn(e,`light`),"--mantine-color-bright":`var(--mantine-color-black)`,"--mantine-color-text":e.black,"--mantine-color-body":e.white,"--mantine-color-error":`var(--mantine-color-red-6)`,"--mantine-color-success":`var(--mantine-color-teal-8)`,"--mantine-color-placeholder":`var(--mantine-color-gray-5)`,"--mantine-color-anchor":`var(--mantine-color-${e.primaryColor}-${t})`,"--mantine-color-default":`var(--mantine-color-white)`,"--mantine-color-default-hover":`var(--mantine-color-gray-0)`,"--mantine-color-default-color":`var(--mantine-color-black)`,"--mantine-color-default-border":`var(--mantine-color-gray-4)`,"--mantine-color-dimmed":`var(--mantine-color-gray-6)`,"--mantine-color-disabled":`var(--mantine-color-gray-2)`,"--mantine-color-disabled-color":`var(--mantine-color-gray-5)`,"--mantine-color-disabled-border":`var(--mantine-color-gray-3)`},dark:{"--mantine-color-scheme":`dark`,"--mantine-primary-color-contrast":vn(e,`dark`),"--mantine-color-bright":`var(--mantine-color-white)`,"--mantine-color-text":`var(--mantine-color-dark-0)`,"--mantine-color-body":`var(--mantine-color-dark-7)`,"--mantine-color-error":`var(--mantine-color-red-8)`,"--mantine-color-success":`var(--mantine-color-teal-8)`,"--mantine-color-placeholder":`var(--mantine-color-dark-3)`,"--mantine-color-anchor":`var(--mantine-color-${e.primaryColor}-4)`,"--mantine-color-default":`var(--mantine-color-dark-6)`,"--mantine-color-default-hover":`var(--mantine-color-dark-5)`,"--mantine-color-default-color":`var(--mantine-color-white)`,"--mantine-color-default-border":`var(--mantine-color-dark-4)`,"--mantine-color-dimmed":`var(--mantine-color-dark-2)`,"--mantine-color-disabled":`var(--mantine-color-dark-6)`,"--mantine-color-disabled-color":`var(--mantine-color-dark-3)`,"--mantine-color-disabled-border":`var(--mantine-color-dark-4)`}};gr(r.variables,e.breakpoints,`breakpoint`),gr(r.variables,e.spacing,`spacing`),gr(r.variables,e.fontSizes,`font-size`),gr(r.variables,e.lineHeights,`line-height`),gr(r.variables,e.shadows,`shadow`),gr(r.variables,e.radius,`radius`),gr(r.variables,e.fontWeights,`font-weight`),e.colors[e.primaryColor].forEach((t,n)=>{r.variables[`--mantine-primary-color-${n}`]=`var(--mantine-color-${e.primaryColor}-${n})`}),l(e.colors).forEach(t=>{let n=e.colors[t];un(n)?(Object.assign(r.light,hr({theme:e,name:n.name,color:n.light,colorScheme:`light`,withColorValues:!0})),Object.assign(r.dark,hr({theme:e,name:n.name,color:n.dark,colorScheme:`dark`,withColorValues:!0})),r.light[`--mantine-color-${n.name}-contrast`]=_n(n,e,`light`),r.dark[`--mantine-color-${n.name}-contrast`]=_n(n,e,`dark`)):(n.forEach((e,n)=>{r.variables[`--mantine-color-${t}-${n}`]=e}),Object.assign(r.light,hr({theme:e,color:t,colorScheme:`light`,withColorValues:!1})),Object.assign(r.dark,hr({theme:e,color:t,colorScheme:`dark`,withColorValues:!1})))});let i=e.headings.sizes;return l(i).forEach(t=>{r.variables[`--mantine-${t}-font-size`]=i[t].fontSize,r.variables[`--mantine-${t}-line-height`]=i[t].lineHeight,r.variables[`--mantine-${t}-font-weight`]=i[t].fontWeight||e.headings.fontWeight}),r};function vr(){let e=dr(),t=Sn(),n=l(e.breakpoints).reduce((t,n)=>{let r=e.breakpoints[n].includes(`px`),i=p(e.breakpoints[n]);return`${t}@media (max-width: ${r?`${i-.1}px`:_(i-.1)}) {.mantine-visible-from-${n} {display: none !important;}}@media (min-width: ${r?`${i}px`:_(i)}) {.mantine-hidden-from-${n} {display: none !important;}}`},``);return U.jsx(`style`,{"data-mantine-styles":`classes`,nonce:t?.(),children:n})}function yr({theme:e,generator:t}){let n=_r(e),r=t?.(e);return r?f(n,r):n}var br=_r(rr);function xr(e){let t={variables:{},light:{},dark:{}};return l(e.variables).forEach(n=>{br.variables[n]!==e.variables[n]&&(t.variables[n]=e.variables[n])}),l(e.light).forEach(n=>{br.light[n]!==e.light[n]&&(t.light[n]=e.light[n])}),l(e.dark).forEach(n=>{br.dark[n]!==e.dark[n]&&(t.dark[n]=e.dark[n])}),t}function Sr({cssVariablesSelector:e,deduplicateCssVariables:t}){let n=dr(),r=Sn(),i=yr({theme:n,generator:xn().cssVariablesResolver}),a=(e===void 0||e===`:root`||e===`:host`)&&t,o=mr(a?xr(i):i,e);return o?U.jsx(`style`,{"data-mantine-styles":!0,nonce:r?.(),children:`${o}${a?``:function(e){return mr({variables:{},dark:{"--mantine-color-scheme":`dark`},light:{"--mantine-color-scheme":`light`}},e)}(e)}`}):null}Sr.displayName=`@mantine/CssVariables`;function Cr({respectReducedMotion:e,getRootElement:t}){le(()=>{e&&t()?.setAttribute(`data-respect-reduced-motion`,`true`)},[e])}function wr({theme:e,children:t,getStyleNonce:n,withStaticClasses:r=!0,withGlobalClasses:i=!0,deduplicateCssVariables:a=!0,withCssVariables:o=!0,cssVariablesSelector:s,classNamesPrefix:c=`mantine`,colorSchemeManager:l=Tt(),defaultColorScheme:u=`light`,getRootElement:d=()=>document.documentElement,cssVariablesResolver:f,forceColorScheme:p,stylesTransform:m,env:h,deduplicateInlineStyles:g=!1}){let{colorScheme:_,setColorScheme:v,clearColorScheme:y}=Tn({defaultColorScheme:u,forceColorScheme:p,manager:l,getRootElement:d});return Cr({respectReducedMotion:e?.respectReducedMotion||!1,getRootElement:d}),U.jsx(bn,{value:{colorScheme:_,setColorScheme:v,clearColorScheme:y,getRootElement:d,classNamesPrefix:c,getStyleNonce:n,cssVariablesResolver:f,cssVariablesSelector:s??`:root`,withStaticClasses:r,stylesTransform:m,env:h,deduplicateInlineStyles:g},children:U.jsxs(fr,{theme:e,children:[o&&U.jsx(Sr,{cssVariablesSelector:s,deduplicateCssVariables:a}),i&&U.jsx(vr,{}),t]})})}wr.displayName=`@mantine/core/MantineProvider`;function W(e,t,n){let r=dr(),i=(Array.isArray(e)?e:[e]).filter(Boolean),a={};for(let e of i){let t=r.components[e]?.defaultProps,n=typeof t==`function`?t(r):t;n&&(a={...a,...n})}return{...t,...a,...v(n)}}function Tr({classNames:e,styles:t,props:n,stylesCtx:r}){let i=dr();return{resolvedClassNames:e===void 0?void 0:St({theme:i,classNames:e,props:n,stylesCtx:r||void 0}),resolvedStyles:t===void 0?void 0:Ct({theme:i,styles:t,props:n,stylesCtx:r||void 0})}}var Er={always:`mantine-focus-always`,auto:`mantine-focus-auto`,never:`mantine-focus-never`};function ei({theme:e,options:t,unstyled:n}){return yt(t?.focusable&&!n&&(e.focusClassName||Er[e.focusRing]),t?.active&&!n&&e.activeClassName)}function ti(e,t,n=1){if(Object.is(e,t))return!0;if(n===0||typeof e!=`object`||typeof t!=`object`||e===null||t===null)return!1;if(Array.isArray(e)||Array.isArray(t)){if(!Array.isArray(e)||!Array.isArray(t)||e.length!==t.length)return!1;for(let r=0;r<e.length;r+=1)if(!ti(e[r],t[r],n-1))return!1;return!0}let r=Object.keys(e);if(r.length!==Object.keys(t).length)return!1;for(let i of r)if(!Object.hasOwn(t,i)||!ti(e[i],t[i],n-1))return!1;return!0}function ni({selector:e,stylesCtx:t,options:n,props:r,theme:i}){return St({theme:i,classNames:n?.classNames,props:n?.props||r,stylesCtx:t})[e]}function ri({selector:e,stylesCtx:t,theme:n,classNames:r,props:i}){return St({theme:n,classNames:r,props:i,stylesCtx:t})[e]}function ii({rootSelector:e,selector:t,className:n}){return e===t?n:void 0}function ai({selector:e,classes:t,unstyled:n}){return n?void 0:t[e]}function oi({themeName:e,classNamesPrefix:t,selector:n,withStaticClass:r}){return r===!1?[]:e.map(e=>`${t}-${e}-${n}`)}function si({options:e,classes:t,selector:n,unstyled:r}){return e?.variant&&!r?t[`${n}--${e.variant}`]:void 0}function ci({theme:e,options:t,themeName:n,selector:r,classNamesPrefix:i,resolvedClassNames:a,resolvedThemeClassNames:o,classes:s,unstyled:c,className:l,rootSelector:u,props:d,stylesCtx:f,withStaticClasses:p,headless:m,transformedStyles:h}){return yt(ei({theme:e,options:t,unstyled:c||m}),o.map(e=>e[r]),si({options:t,classes:s,selector:r,unstyled:c||m}),a[r],ri({selector:r,stylesCtx:f,theme:e,classNames:h,props:d}),ni({selector:r,stylesCtx:f,options:t,props:d,theme:e}),ii({rootSelector:u,selector:r,className:l}),ai({selector:r,classes:s,unstyled:c||m}),p&&!m&&oi({themeName:n,classNamesPrefix:i,selector:r,withStaticClass:t?.withStaticClass}),t?.className)}function li({style:e,theme:t}){return Array.isArray(e)?e.reduce((e,n)=>({...e,...li({style:n,theme:t})}),{}):typeof e==`function`?e(t):e??{}}function ui({theme:e,selector:t,options:n,props:r,stylesCtx:i,rootSelector:a,withStylesTransform:o,resolvedStyles:s,resolvedThemeStyles:c,resolvedVars:l,resolvedRootStyle:u}){return{...c[t],...s[t],...!o&&Ct({theme:e,styles:n?.styles,props:n?.props||r,stylesCtx:i})[t],...l[t],...a===t?u:null,...li({style:n?.style,theme:e})}}function di({props:e,stylesCtx:t,themeName:n,theme:r}){let i=(0,xn().stylesTransform?.styles)?.();return{getTransformedStyles:a=>i?[...a.map(n=>i(n,{props:e,theme:r,ctx:t})),...n.map(n=>i(r.components[n]?.styles,{props:e,theme:r,ctx:t}))].filter(Boolean):[],withStylesTransform:!!i}}function G({name:e,classes:t,props:n,stylesCtx:r,className:i,style:a,rootSelector:o=`root`,unstyled:s,classNames:c,styles:l,vars:u,varsResolver:d,attributes:f,stable:p}){let m=dr(),h=xn().classNamesPrefix,g=xn().withStaticClasses,_=xn().headless,y=(Array.isArray(e)?e:[e]).filter(e=>e),{withStylesTransform:b,getTransformedStyles:x}=di({props:n,stylesCtx:r,themeName:y,theme:m}),C=St({theme:m,classNames:c,props:n,stylesCtx:r}),w=y.map(e=>St({theme:m,classNames:m.components[e]?.classNames,props:n,stylesCtx:r})),T=b?{}:Ct({theme:m,styles:l,props:n,stylesCtx:r}),E={};if(!b)for(let e of y){let t=Ct({theme:m,styles:m.components[e]?.styles,props:n,stylesCtx:r});for(let e of Object.keys(t))E[e]={...E[e],...t[e]}}let D=[_?{}:d?.(m,n,r),...y.map(e=>m.components?.[e]?.vars?.(m,n,r)),u?.(m,n,r)].reduce((e,t)=>(t&&Object.keys(t).forEach(n=>{e[n]={...e[n],...v(t[n])}}),e),{}),O=li({style:a,theme:m});return function(e,t,n){let r=S.useRef(null);return t?(r.current&&ti(r.current.deps,n,3)||(r.current={deps:n,getStyles:e}),r.current.getStyles):e}((e,a)=>({...f?.[e],className:ci({theme:m,options:a,themeName:y,selector:e,classNamesPrefix:h,resolvedClassNames:C,resolvedThemeClassNames:w,classes:t,unstyled:s,className:i,rootSelector:o,props:n,stylesCtx:r,withStaticClasses:g,headless:_,transformedStyles:x([a?.styles,l])}),style:ui({theme:m,selector:e,options:a,props:n,stylesCtx:r,rootSelector:o,withStylesTransform:b,resolvedStyles:T,resolvedThemeStyles:E,resolvedVars:D,resolvedRootStyle:O})}),!!p,[m,h,g,_,b?n:null,t,s,i,o,f,r,C,w,T,E,D,O])}function fi(e){return l(e).reduce((t,n)=>e[n]===void 0?t:`${t}${n.replace(/[A-Z]/g,e=>`-${e.toLowerCase()}`)}:${e[n]};`,``).trim()}function pi({selector:e,styles:t,media:n,container:r}){let i=t?fi(t):``,a=Array.isArray(n)?n.map(t=>`@media${t.query}{${e}{${fi(t.styles)}}}`):[],o=Array.isArray(r)?r.map(t=>`@container ${t.query}{${e}{${fi(t.styles)}}}`):[];return`${i?`${e}{${i}}`:``}${a.join(``)}${o.join(``)}`.trim()}function mi(e){let t=5381;for(let n=0;n<e.length;n++)t=(t<<5)+t+e.charCodeAt(n)|0;return(t>>>0).toString(36)}function hi({deduplicate:e,...t}){let n=Sn(),r=pi(t);return e?U.jsx(`style`,{href:`mantine-${mi(r)}`,precedence:`mantine`,nonce:n?.(),children:r}):U.jsx(`style`,{"data-mantine-styles":`inline`,nonce:n?.(),children:r})}function gi(e){let t=5381;for(let n=0;n<e.length;n++)t=(t<<5)+t+e.charCodeAt(n)|0;return(t>>>0).toString(36)}function _i(e){let{m:t,mx:n,my:r,mt:i,mb:a,ml:o,mr:s,me:c,ms:l,mis:u,mie:d,p:f,px:p,py:m,pt:h,pb:g,pl:_,pr:y,pe:b,ps:x,pis:S,pie:C,bd:w,bdrs:T,bg:E,c:D,opacity:O,ff:k,fz:A,fw:j,lts:M,ta:N,lh:P,fs:F,tt:I,td:ee,w:te,miw:L,maw:ne,h:re,mih:ie,mah:ae,bgsz:oe,bgp:se,bgr:ce,bga:le,pos:R,top:z,left:ue,bottom:B,right:de,inset:fe,display:pe,flex:V,hiddenFrom:me,visibleFrom:he,lightHidden:ge,darkHidden:_e,sx:ve,...ye}=e;return{styleProps:v({m:t,mx:n,my:r,mt:i,mb:a,ml:o,mr:s,me:c,ms:l,mis:u,mie:d,p:f,px:p,py:m,pt:h,pb:g,pl:_,pr:y,pis:S,pie:C,pe:b,ps:x,bd:w,bg:E,c:D,opacity:O,ff:k,fz:A,fw:j,lts:M,ta:N,lh:P,fs:F,tt:I,td:ee,w:te,miw:L,maw:ne,h:re,mih:ie,mah:ae,bgsz:oe,bgp:se,bgr:ce,bga:le,pos:R,top:z,left:ue,bottom:B,right:de,inset:fe,display:pe,flex:V,bdrs:T,hiddenFrom:me,visibleFrom:he,lightHidden:ge,darkHidden:_e,sx:ve}),rest:ye}}var vi={m:{type:`spacing`,property:`margin`},mt:{type:`spacing`,property:`marginTop`},mb:{type:`spacing`,property:`marginBottom`},ml:{type:`spacing`,property:`marginLeft`},mr:{type:`spacing`,property:`marginRight`},ms:{type:`spacing`,property:`marginInlineStart`},me:{type:`spacing`,property:`marginInlineEnd`},mis:{type:`spacing`,property:`marginInlineStart`},mie:{type:`spacing`,property:`marginInlineEnd`},mx:{type:`spacing`,property:`marginInline`},my:{type:`spacing`,property:`marginBlock`},p:{type:`spacing`,property:`padding`},pt:{type:`spacing`,property:`paddingTop`},pb:{type:`spacing`,property:`paddingBottom`},pl:{type:`spacing`,property:`paddingLeft`},pr:{type:`spacing`,property:`paddingRight`},ps:{type:`spacing`,property:`paddingInlineStart`},pe:{type:`spacing`,property:`paddingInlineEnd`},pis:{type:`spacing`,property:`paddingInlineStart`},pie:{type:`spacing`,property:`paddingInlineEnd`},px:{type:`spacing`,property:`paddingInline`},py:{type:`spacing`,property:`paddingBlock`},bd:{type:`border`,property:`border`},bdrs:{type:`radius`,property:`borderRadius`},bg:{type:`color`,property:`background`},c:{type:`textColor`,property:`color`},opacity:{type:`identity`,property:`opacity`},ff:{type:`fontFamily`,property:`fontFamily`},fz:{type:`fontSize`,property:`fontSize`},fw:{type:`identity`,property:`fontWeight`},lts:{type:`size`,property:`letterSpacing`},ta:{type:`identity`,property:`textAlign`},lh:{type:`lineHeight`,property:`lineHeight`},fs:{type:`identity`,property:`fontStyle`},tt:{type:`identity`,property:`textTransform`},td:{type:`identity`,property:`textDecoration`},w:{type:`spacing`,property:`width`},miw:{type:`spacing`,property:`minWidth`},maw:{type:`spacing`,property:`maxWidth`},h:{type:`spacing`,property:`height`},mih:{type:`spacing`,property:`minHeight`},mah:{type:`spacing`,property:`maxHeight`},bgsz:{type:`size`,property:`backgroundSize`},bgp:{type:`identity`,property:`backgroundPosition`},bgr:{type:`identity`,property:`backgroundRepeat`},bga:{type:`identity`,property:`backgroundAttachment`},pos:{type:`identity`,property:`position`},top:{type:`size`,property:`top`},left:{type:`size`,property:`left`},bottom:{type:`size`,property:`bottom`},right:{type:`size`,property:`right`},inset:{type:`size`,property:`inset`},display:{type:`identity`,property:`display`},flex:{type:`identity`,property:`flex`}};function yi(e,t){let n=cn({color:e,theme:t});return n.color===`dimmed`?`var(--mantine-color-dimmed)`:n.color===`bright`?`var(--mantine-color-bright)`:n.variable?`var(${n.variable})`:n.color}var bi={text:`var(--mantine-font-family)`,mono:`var(--mantine-font-family-monospace)`,monospace:`var(--mantine-font-family-monospace)`,heading:`var(--mantine-font-family-headings)`,headings:`var(--mantine-font-family-headings)`},xi=[`h1`,`h2`,`h3`,`h4`,`h5`,`h6`],Si=[`h1`,`h2`,`h3`,`h4`,`h5`,`h6`],Ci={color:yi,textColor:function(e,t){let n=cn({color:e,theme:t});return n.isThemeColor&&n.shade===void 0?`var(--mantine-color-${n.color}-text)`:yi(e,t)},fontSize:function(e,t){return typeof e==`string`&&e in t.fontSizes?`var(--mantine-font-size-${e})`:typeof e==`string`&&xi.includes(e)?`var(--mantine-${e}-font-size)`:typeof e==`number`||typeof e==`string`?g(e):e},spacing:function(e,t){if(typeof e==`number`)return g(e);if(typeof e==`string`){let n=e.replace(`-`,``);if(!(n in t.spacing))return g(e);let r=`--mantine-spacing-${n}`;return e.startsWith(`-`)?`calc(var(${r}) * -1)`:`var(${r})`}return e},radius:function(e,t){return typeof e==`string`&&e in t.radius?`var(--mantine-radius-${e})`:typeof e==`number`||typeof e==`string`?g(e):e},identity:function(e){return e},size:function(e){return typeof e==`number`?g(e):e},lineHeight:function(e,t){return typeof e==`string`&&e in t.lineHeights?`var(--mantine-line-height-${e})`:typeof e==`string`&&Si.includes(e)?`var(--mantine-${e}-line-height)`:e},fontFamily:function(e){return typeof e==`string`&&e in bi?bi[e]:e},border:function(e,t){if(typeof e==`number`)return g(e);if(typeof e==`string`){let[n,r,...i]=e.split(` `).filter(e=>e.trim()!==``),a=`${g(n)}`;return r&&(a+=` ${r}`),i.length>0&&(a+=` ${yi(i.join(` `),t)}`),a.trim()}return e}};function wi(e){return e.replace(`(min-width: `,``).replace(`em)`,``)}function Ti({media:e,...t}){let n=Object.keys(e).sort((e,t)=>Number(wi(e))-Number(wi(t))).map(t=>({query:t,styles:e[t]}));return{...t,media:n}}function Ei(e){if(typeof e!=`object`||!e)return!1;let t=Object.keys(e);return t.length!==1||t[0]!==`base`}function ea({styleProps:e,data:t,theme:n}){return Ti(l(e).reduce((r,i)=>{var a,o;if(i===`hiddenFrom`||i===`visibleFrom`||i===`sx`)return r;let s=t[i],c=Array.isArray(s.property)?s.property:[s.property],u=typeof(a=e[i])==`object`&&a?`base`in a?a.base:void 0:a;if(!Ei(e[i]))return c.forEach(e=>{r.inlineStyles[e]=Ci[s.type](u,n)}),r;r.hasResponsiveStyles=!0;let d=typeof(o=e[i])==`object`&&o?l(o).filter(e=>e!==`base`):[];return c.forEach(t=>{u!=null&&(r.styles[t]=Ci[s.type](u,n)),d.forEach(a=>{let o=`(min-width: ${n.breakpoints[a]})`;r.media[o]={...r.media[o],[t]:Ci[s.type](function(e,t){return typeof e==`object`&&e&&t in e?e[t]:e}(e[i],a),n)}})}),r},{hasResponsiveStyles:!1,styles:{},inlineStyles:{},media:{}}))}function ta(){return`__m__-${S.useId().replace(/[:«»]/g,``)}`}function na(e,t){return Array.isArray(e)?[...e].reduce((e,n)=>({...e,...na(n,t)}),{}):typeof e==`function`?e(t):e??{}}var ra=function(e){return e};function ia(e){return e}function K(e){let t=e;return t.extend=ia,t.withProps=e=>{let n=n=>U.jsx(t,{...e,...n});return n.extend=t.extend,n.displayName=`WithProps(${t.displayName})`,n},t}function aa(e){return K(e)}function oa(e){let t=e;return t.withProps=e=>{let n=n=>U.jsx(t,{...e,...n});return n.extend=t.extend,n.displayName=`WithProps(${t.displayName})`,n},t.extend=ia,t}function sa(e){return`data-${(e.startsWith(`data-`)?e.slice(5):e).replace(/([a-z])([A-Z])/g,`$1-$2`).toLowerCase()}`}function ca(e){return e?typeof e==`string`?{[sa(e)]:!0}:Array.isArray(e)?[...e].reduce((e,t)=>({...e,...ca(t)}),{}):function(e){return Object.keys(e).reduce((t,n)=>{let r=e[n];return r===void 0||r===``||r===!1||r===null||(t[sa(n)]=e[n]),t},{})}(e):null}function la(e,t){return Array.isArray(e)?[...e].reduce((e,n)=>({...e,...la(n,t)}),{}):typeof e==`function`?e(t):e??{}}function ua({theme:e,style:t,vars:n,styleProps:r}){let i=la(t,e),a=la(n,e);return{...i,...a,...r}}function da({component:e,style:t,__vars:n,className:r,variant:i,mod:a,size:o,hiddenFrom:s,visibleFrom:c,lightHidden:l,darkHidden:u,renderRoot:d,__size:f,ref:p,...m}){let h=dr(),g=e||`div`,{styleProps:_,rest:v}=_i(m),b=(0,xn().stylesTransform?.sx)?.()?.(_.sx),x=ta(),S=ea({styleProps:_,theme:h,data:vi}),C=xn().deduplicateInlineStyles,w=C&&S.hasResponsiveStyles?function(e,t){return`__mdi__-${gi(`${e?fi(e):``}|${Array.isArray(t)?t.map(e=>`${e.query}:${fi(e.styles)}`).join(`|`):``}`)}`}(S.styles,S.media):x,T={ref:p,style:ua({theme:h,style:t,vars:n,styleProps:S.inlineStyles}),className:yt(r,b,{[w]:S.hasResponsiveStyles,"mantine-light-hidden":l,"mantine-dark-hidden":u,[`mantine-hidden-from-${s}`]:s,[`mantine-visible-from-${c}`]:c}),"data-variant":i,"data-size":y(o)?void 0:o||void 0,size:f,...ca(a),...v};return U.jsxs(U.Fragment,{children:[S.hasResponsiveStyles&&U.jsx(hi,{selector:`.${w}`,styles:S.styles,media:S.media,deduplicate:C}),typeof d==`function`?d(T):U.jsx(g,{...T})]})}da.displayName=`@mantine/core/Box`;var q=ra(da),fa=S.createContext({dir:`ltr`,toggleDirection:()=>{},setDirection:()=>{}});function pa(){return S.use(fa)}function ma(){return typeof window<`u`}function ha(e){return va(e)?(e.nodeName||``).toLowerCase():`#document`}function ga(e){var t;return(e==null||(t=e.ownerDocument)==null?void 0:t.defaultView)||window}function _a(e){return((va(e)?e.ownerDocument:e.document)||window.document)?.documentElement}function va(e){return ma()?e instanceof Node||e instanceof ga(e).Node:!1}function ya(e){return ma()?e instanceof Element||e instanceof ga(e).Element:!1}function ba(e){return ma()?e instanceof HTMLElement||e instanceof ga(e).HTMLElement:!1}function xa(e){return!ma()||typeof ShadowRoot>`u`?!1:e instanceof ShadowRoot||e instanceof ga(e).ShadowRoot}function Sa(e){let{overflow:t,overflowX:n,overflowY:r,display:i}=so(e);return/auto|scroll|overlay|hidden|clip/.test(t+r+n)&&i!==`inline`&&i!==`contents`}function Ca(e){return/^(table|td|th)$/.test(ha(e))}var wa=[`:popover-open`,`:modal`];function Ta(e){if(typeof e.matches!=`function`)return!1;for(let t=0;t<wa.length;)try{if(e.matches(wa[t]))return!0;t++}catch{wa.splice(t,1)}return!1}var Ea=/transform|translate|scale|rotate|perspective|filter/,eo=/paint|layout|strict|content/,to=e=>!!e&&e!==`none`,no;function ro(e){let t=ya(e)?so(e):e;return to(t.transform)||to(t.translate)||to(t.scale)||to(t.rotate)||to(t.perspective)||!ao()&&(to(t.backdropFilter)||to(t.filter))||Ea.test(t.willChange||``)||eo.test(t.contain||``)}function io(e){let t=lo(e);for(;ba(t)&&!oo(t);){if(ro(t))return t;if(Ta(t))return null;t=lo(t)}return null}function ao(){return no??=typeof CSS<`u`&&CSS.supports&&CSS.supports(`-webkit-backdrop-filter`,`none`)}function oo(e){return/^(html|body|#document)$/.test(ha(e))}function so(e){return ga(e).getComputedStyle(e)}function co(e){return ya(e)?{scrollLeft:e.scrollLeft,scrollTop:e.scrollTop}:{scrollLeft:e.scrollX,scrollTop:e.scrollY}}function lo(e){if(ha(e)===`html`)return e;let t=e.assignedSlot||e.parentNode||xa(e)&&e.host||_a(e);return xa(t)?t.host:t}function uo(e){let t=lo(e);return oo(t)?(e.ownerDocument||e).body||_a(e):ba(t)&&Sa(t)?t:uo(t)}function fo(e,t,n){t===void 0&&(t=[]),n===void 0&&(n=!0);let r=uo(e),i=r===e.ownerDocument?.body||r===_a(e),a=ga(r);if(i){let e=po(a);return t.concat(a,a.visualViewport||[],r&&Sa(r)?r:[],e&&n?fo(e):[])}return t.concat(r,fo(r,[],n))}function po(e){return e.parent&&Object.getPrototypeOf(e.parent)?e.frameElement:null}var mo=[`top`,`right`,`bottom`,`left`],ho=Math.min,go=Math.max,_o=Math.round,vo=Math.floor,yo=e=>({x:e,y:e}),bo={left:`right`,right:`left`,bottom:`top`,top:`bottom`};function xo(e,t,n){return go(e,ho(t,n))}function So(e,t){return typeof e==`function`?e(t):e}function Co(e){return e.split(`-`)[0]}function wo(e){return e.split(`-`)[1]}function To(e){return e===`x`?`y`:`x`}function Eo(e){return e===`y`?`height`:`width`}function es(e){let t=e[0];return t===`t`||t===`b`?`y`:`x`}function ts(e){return To(es(e))}function ns(e){return e.includes(`start`)?e.replace(`start`,`end`):e.replace(`end`,`start`)}function rs(e){let t=Co(e);return bo[t]+e.slice(t.length)}function is(e){return typeof e==`number`?{top:e,right:e,bottom:e,left:e}:{top:e.top??0,right:e.right??0,bottom:e.bottom??0,left:e.left??0}}function as(e){let{x:t,y:n,width:r,height:i}=e;return{width:r,height:i,top:n,left:t,right:t+r,bottom:n+i,x:t,y:n}}function os(){let e=navigator.userAgentData;return e&&Array.isArray(e.brands)?e.brands.map(e=>{let{brand:t,version:n}=e;return t+`/`+n}).join(` `):navigator.userAgent}var ss=`data-floating-ui-focusable`,cs=`input:not([type='hidden']):not([disabled]),[contenteditable]:not([contenteditable='false']),textarea:not([disabled])`;function ls(e){let t=e.activeElement;for(;((n=t)==null||(n=n.shadowRoot)==null?void 0:n.activeElement)!=null;){var n;t=t.shadowRoot.activeElement}return t}function us(e,t){if(!e||!t)return!1;let n=t.getRootNode==null?void 0:t.getRootNode();if(e.contains(t))return!0;if(n&&xa(n)){let n=t;for(;n;){if(e===n)return!0;n=n.parentNode||n.host}}return!1}function ds(e){return`composedPath`in e?e.composedPath()[0]:e.target}function fs(e,t){if(t==null)return!1;if(`composedPath`in e)return e.composedPath().includes(t);let n=e;return n.target!=null&&t.contains(n.target)}function ps(e){return e?.ownerDocument||document}function ms(e){if(!e||os().includes(`jsdom/`))return!0;try{return e.matches(`:focus-visible`)}catch{return!0}}function hs(e,t,n){return n===void 0&&(n=!0),e.filter(e=>e.parentId===t&&(!n||e.context?.open)).flatMap(t=>[t,...hs(e,t.id,n)])}function gs(e,t){let n=[`mouse`,`pen`];return t||n.push(``,void 0),n.includes(e)}var _s=typeof document<`u`?S.useLayoutEffect:function(){};function vs(e){let t=S.useRef(e);return _s(()=>{t.current=e}),t}var ys={...S}.useInsertionEffect||(e=>e());function bs(e){let t=S.useRef(()=>{});return ys(()=>{t.current=e}),S.useCallback(function(){var e=[...arguments];return t.current==null?void 0:t.current(...e)},[])}function xs(e,t,n){let{reference:r,floating:i}=e,a=es(t),o=ts(t),s=Eo(a),c=Eo(o),l=Co(t),u=wo(t),d=r[c]/2-i[c]/2;return{[a]:l===`top`||l===`left`?r[a]-i[s]:r[a]+r[s],[o]:r[o]+r[c]/2-i[c]/2+(u?d*(u===`end`?1:-1)*(n&&a===`y`?-1:1):0)}}async function Ss(e,t){t===void 0&&(t={});let{x:n,y:r,platform:i,rects:a,elements:o,strategy:s}=e,{boundary:c=`clippingAncestors`,rootBoundary:l=`viewport`,elementContext:u=`floating`,altBoundary:d=!1,padding:f=0}=So(t,e),p=is(f),m=o[d?u===`floating`?`reference`:`floating`:u],h=as(await i.getClippingRect({element:await(i.isElement==null?void 0:i.isElement(m))??!0?m:m.contextElement||await(i.getDocumentElement==null?void 0:i.getDocumentElement(o.floating)),boundary:c,rootBoundary:l,strategy:s})),g=u===`floating`?{x:n,y:r,width:a.floating.width,height:a.floating.height}:a.reference,_=await(i.getOffsetParent==null?void 0:i.getOffsetParent(o.floating)),v=as(i.convertOffsetParentRelativeRectToViewportRelativeRect?await i.convertOffsetParentRelativeRectToViewportRelativeRect({elements:o,rect:g,offsetParent:_,strategy:s}):g),y=g.width?v.width/g.width:0,b=g.height?v.height/g.height:0,x=await(i.isElement==null?void 0:i.isElement(_))&&await(i.getScale==null?void 0:i.getScale(_))||{x:y||b||1,y:b||y||1};return{top:(h.top-v.top+p.top)/x.y,bottom:(v.bottom-h.bottom+p.bottom)/x.y,left:(h.left-v.left+p.left)/x.x,right:(v.right-h.right+p.right)/x.x}}var Cs=50,ws=async(e,t,n)=>{let{placement:r=`bottom`,strategy:i=`absolute`,middleware:a=[],platform:o}=n,s=o.detectOverflow?o:{...o,detectOverflow:Ss},c=await(o.isRTL==null?void 0:o.isRTL(t)),l=await o.getElementRects({reference:e,floating:t,strategy:i}),{x:u,y:d}=xs(l,r,c),f=r,p=0,m={};for(let n=0;n<a.length;n++){let h=a[n];if(!h)continue;let{name:g,fn:_}=h,{x:v,y,data:b,reset:x}=await _({x:u,y:d,initialPlacement:r,placement:f,strategy:i,middlewareData:m,rects:l,platform:s,elements:{reference:e,floating:t}});u=v??u,d=y??d,m[g]={...m[g],...b},x&&p<Cs&&(p++,typeof x==`object`&&(x.placement&&(f=x.placement),x.rects&&(l=x.rects===!0?await o.getElementRects({reference:e,floating:t,strategy:i}):x.rects),{x:u,y:d}=xs(l,f,c)),n=-1)}return{x:u,y:d,placement:f,strategy:i,middlewareData:m}},Ts=e=>({name:`arrow`,options:e,async fn(t){let{placement:n,rects:r,platform:i,elements:a,middlewareData:o}=t,{element:s,padding:c=0}=So(e,t)||{};if(s==null)return{};let l=is(c),u=ts(n),d=Eo(u),f=await i.getDimensions(s),p=u===`y`,m=p?`top`:`left`,h=p?`bottom`:`right`,g=p?`clientHeight`:`clientWidth`,_=r.reference[d]+r.reference[u]-t[u]-r.floating[d],v=t[u]-r.reference[u],y=await(i.getOffsetParent==null?void 0:i.getOffsetParent(s)),b=y?y[g]:0;b&&await(i.isElement==null?void 0:i.isElement(y))||(b=a.floating[g]||r.floating[d]);let x=_/2-v/2,S=b/2-f[d]/2-1,C=ho(l[m],S),w=ho(l[h],S),T=b-f[d]-w,E=b/2-f[d]/2+x,D=xo(C,E,T),O=!o.arrow&&wo(n)!=null&&E!==D&&r.reference[d]/2-(E<C?C:w)-f[d]/2<0,k=O?E<C?E-C:E-T:0;return{[u]:t[u]+k,data:{[u]:D,centerOffset:E-D-k,...O&&{alignmentOffset:k}},reset:O}}}),Es=function(e){return e===void 0&&(e={}),{name:`flip`,options:e,async fn(t){var n,r,i;let{placement:a,middlewareData:o,rects:s,initialPlacement:c,platform:l,elements:u}=t,{mainAxis:d=!0,crossAxis:f=!0,fallbackPlacements:p,fallbackStrategy:m=`bestFit`,fallbackAxisSideDirection:h=`none`,flipAlignment:g=!0,..._}=So(e,t);if((i=o.arrow)!=null&&i.alignmentOffset)return{};let v=Co(a),y=es(c),b=Co(c)===c,x=await(l.isRTL==null?void 0:l.isRTL(u.floating)),S=p||(b||!g?[rs(c)]:(n=c,r=rs(n),[ns(n),r,ns(r)])),C=h!==`none`;!p&&C&&S.push(...function(e,t,n,r){let i=wo(e),a=function(e,t,n){return es(e)===`y`?t===!!n?[`right`,`left`]:[`left`,`right`]:t?[`top`,`bottom`]:[`bottom`,`top`]}(e,n===`start`,r);return i&&(a=a.map(e=>e+`-`+i),t&&(a=a.concat(a.map(ns)))),a}(c,g,h,x));let w=[c,...S],T=await l.detectOverflow(t,_),E=[],D=o.flip?.overflows||[];if(d&&E.push(T[v]),f){let e=function(e,t,n){n===void 0&&(n=!1);let r=wo(e),i=ts(e),a=Eo(i),o=i===`x`?r===(n?`end`:`start`)?`right`:`left`:r===`start`?`bottom`:`top`;return t.reference[a]>t.floating[a]&&(o=rs(o)),[o,rs(o)]}(a,s,x);E.push(T[e[0]],T[e[1]])}if(D=[...D,{placement:a,overflows:E}],!E.every(e=>e<=0)){let e=(o.flip?.index||0)+1,t=w[e];if(t&&(f!==`alignment`||y===es(t)||D.every(e=>es(e.placement)!==y||e.overflows[0]>0)))return{data:{index:e,overflows:D},reset:{placement:t}};let n=D.filter(e=>e.overflows[0]<=0).sort((e,t)=>e.overflows[1]-t.overflows[1])[0]?.placement;if(n||(m===`bestFit`?n=D.filter(e=>{let t=es(e.placement);return!C||t===y||t===`y`}).map(e=>[e.placement,e.overflows.reduce((e,t)=>e+(t>0?t:0),0)]).sort((e,t)=>e[1]-t[1])[0]?.[0]:m===`initialPlacement`&&(n=c)),a!==n)return{reset:{placement:n}}}return{}}}},ec=function(e){return e===void 0&&(e={}),{name:`hide`,options:e,async fn(t){let{rects:n,platform:r}=t,{strategy:i=`referenceHidden`,...a}=So(e,t),o=i===`escaped`,s=function(e,t){return{top:e.top-t.height,right:e.right-t.width,bottom:e.bottom-t.height,left:e.left-t.width}}(await r.detectOverflow(t,{...a,...o?{altBoundary:!0}:{elementContext:`reference`}}),o?n.floating:n.reference);return{data:{[i+`Offsets`]:s,[i]:function(e){return mo.some(t=>e[t]>=0)}(s)}}}}};function tc(e,t,n,r){return as({x:e,y:t,width:n-e,height:r-t})}function nc(e){return tc(ho(...e.map(e=>e.left)),ho(...e.map(e=>e.top)),go(...e.map(e=>e.right)),go(...e.map(e=>e.bottom)))}function rc(e){let t=e.slice().sort((e,t)=>e.y-t.y),n=[],r=null;for(let e=0;e<t.length;e++){let i=t[e];!r||i.y-r.y>r.height/2?n.push([i]):n[n.length-1].push(i),r=i}return n.map(nc)}var ic=function(e){return e===void 0&&(e={}),{name:`inline`,options:e,async fn(t){let{placement:n,elements:r,rects:i,platform:a,strategy:o}=t,{padding:s=2,x:c,y:l}=So(e,t),u=Array.from(await(a.getClientRects==null?void 0:a.getClientRects(r.reference))||[]);if(!u.length)return{};let d=rc(u),f=nc(u),p=is(s),m=await a.getElementRects({reference:{getBoundingClientRect:function(){if(d.length===2&&(d[0].left>d[1].right||d[1].left>d[0].right)&&c!=null&&l!=null)return d.find(e=>c>e.left-p.left&&c<e.right+p.right&&l>e.top-p.top&&l<e.bottom+p.bottom)||f;if(d.length>=2){if(es(n)===`y`){let e=d[0],t=d[d.length-1],{left:r,right:i}=Co(n)===`top`?e:t;return tc(r,e.top,i,t.bottom)}let e=Co(n)===`left`,t=go(...d.map(e=>e.right)),r=ho(...d.map(e=>e.left)),i=d.filter(n=>e?n.left===r:n.right===t);return tc(r,i[0].top,t,i[i.length-1].bottom)}return f}},floating:r.floating,strategy:o});return i.reference.x!==m.reference.x||i.reference.y!==m.reference.y||i.reference.width!==m.reference.width||i.reference.height!==m.reference.height?{reset:{rects:m}}:{}}}},ac=new Set([`left`,`top`]);async function oc(e,t){let{placement:n,platform:r,elements:i}=e,a=await(r.isRTL==null?void 0:r.isRTL(i.floating)),o=Co(n),s=wo(n),c=es(n)===`y`,l=ac.has(o)?-1:1,u=a&&c?-1:1,d=So(t,e),f,p=0,m;return typeof d==`number`?f=d:(f=d.mainAxis||0,p=d.crossAxis||0,m=d.alignmentAxis),s&&typeof m==`number`&&(p=s===`end`?m*-1:m),c?{x:p*u,y:f*l}:{x:f*l,y:p*u}}var sc=function(e){return e===void 0&&(e=0),{name:`offset`,options:e,async fn(t){var n;let{x:r,y:i,placement:a,middlewareData:o}=t,s=await oc(t,e);return a===o.offset?.placement&&(n=o.arrow)!=null&&n.alignmentOffset?{}:{x:r+s.x,y:i+s.y,data:{...s,placement:a}}}}},cc=function(e){return e===void 0&&(e={}),{name:`shift`,options:e,async fn(t){let{x:n,y:r,placement:i,platform:a}=t,{mainAxis:o=!0,crossAxis:s=!1,limiter:c={fn:e=>{let{x:t,y:n}=e;return{x:t,y:n}}},...l}=So(e,t),u=await a.detectOverflow(t,l),d=es(i),f=To(d),p=t[f],m=t[d],h=(e,t)=>xo(t+u[e===`y`?`top`:`left`],t,t-u[e===`y`?`bottom`:`right`]);o&&(p=h(f,p)),s&&(m=h(d,m));let g=c.fn({...t,[f]:p,[d]:m});return{...g,data:{x:g.x-n,y:g.y-r,enabled:{[f]:o,[d]:s}}}}}},lc=function(e){return e===void 0&&(e={}),{options:e,fn(t){let{placement:n,rects:r,middlewareData:i}=t,{offset:a=0,mainAxis:o=!0,crossAxis:s=!0}=So(e,t),c=es(n),l=To(c),u=t[l],d=t[c],f=So(a,t),{mainAxis:p=0,crossAxis:m=0}=typeof f==`number`?{mainAxis:f}:f;if(o){let e=l===`y`?`height`:`width`,t=r.reference[l]-r.floating[e]+p,n=r.reference[l]+r.reference[e]-p;u<t?u=t:u>n&&(u=n)}if(s){let e=l===`y`?`width`:`height`,t=ac.has(Co(n)),a=i.offset?.[c]||0,o=r.reference[c]-r.floating[e]+(t?a:m),s=r.reference[c]+r.reference[e]+(t?-m:a);d<o?d=o:d>s&&(d=s)}return{[l]:u,[c]:d}}}},uc=function(e){return e===void 0&&(e={}),{name:`size`,options:e,async fn(t){let{placement:n,rects:r,platform:i,elements:a}=t,{apply:o=()=>{},...s}=So(e,t),c=await i.detectOverflow(t,s),l=Co(n),u=wo(n),d=es(n)===`y`,{width:f,height:p}=r.floating,m,h;d?(m=l,h=u===(await(i.isRTL==null?void 0:i.isRTL(a.floating))?`start`:`end`)?`left`:`right`):(h=l,m=u===`end`?`top`:`bottom`);let g=p-c.top-c.bottom,_=f-c.left-c.right,v=ho(p-c[m],g),y=ho(f-c[h],_),b=t.middlewareData.shift,x=!b,S=v,C=y;b!=null&&b.enabled.x&&(C=_),b!=null&&b.enabled.y&&(S=g),x&&!u&&(d?C=f-2*go(c.left,c.right):S=p-2*go(c.top,c.bottom)),await o({...t,availableWidth:C,availableHeight:S});let w=await i.getDimensions(a.floating);return f!==w.width||p!==w.height?{reset:{rects:!0}}:{}}}};function dc(e){let t=so(e),n=parseFloat(t.width)||0,r=parseFloat(t.height)||0,i=ba(e),a=i?e.offsetWidth:n,o=i?e.offsetHeight:r,s=_o(n)!==a||_o(r)!==o;return s&&(n=a,r=o),{width:n,height:r,$:s}}function fc(e){return ya(e)?e:e.contextElement}function pc(e){let t=fc(e);if(!ba(t))return yo(1);let n=t.getBoundingClientRect(),{width:r,height:i,$:a}=dc(t),o=(a?_o(n.width):n.width)/r,s=(a?_o(n.height):n.height)/i;return{x:o&&Number.isFinite(o)?o:1,y:s&&Number.isFinite(s)?s:1}}var mc=yo(0);function hc(e){let t=ga(e);return!ao()||!t.visualViewport?mc:{x:t.visualViewport.offsetLeft,y:t.visualViewport.offsetTop}}function gc(e,t,n,r){t===void 0&&(t=!1),n===void 0&&(n=!1);let i=e.getBoundingClientRect(),a=fc(e),o=t&&(!r||ya(r))?pc(r||e):yo(1),s=function(e,t,n){return t===void 0&&(t=!1),!!n&&t&&n===ga(e)}(a,n,r)?hc(a):yo(0),c=(i.left+s.x)/o.x,l=(i.top+s.y)/o.y,u=i.width/o.x,d=i.height/o.y;if(a&&r){let e=ga(a),t=ya(r)?ga(r):r,n=e,i=po(n);for(;i&&t!==n;){let e=pc(i),t=i.getBoundingClientRect(),r=so(i),a=t.left+(i.clientLeft+parseFloat(r.paddingLeft))*e.x,o=t.top+(i.clientTop+parseFloat(r.paddingTop))*e.y;c*=e.x,l*=e.y,u*=e.x,d*=e.y,c+=a,l+=o,n=ga(i),i=po(n)}}return as({width:u,height:d,x:c,y:l})}function _c(e){return e.currentCSSZoom||1}function vc(e,t){return t===void 0&&(t=e.getBoundingClientRect()),t.left+e.scrollLeft}function yc(e,t){let n=e.getBoundingClientRect();return{x:n.left+t.scrollLeft-vc(e,n),y:n.top+t.scrollTop}}function bc(e){let t=co(e),n=e.ownerDocument.body||e,r=go(e.scrollWidth,e.clientWidth,n.scrollWidth,n.clientWidth),i=go(e.scrollHeight,e.clientHeight,n.scrollHeight,n.clientHeight),a=-t.scrollLeft+vc(e),o=-t.scrollTop;return so(n).direction===`rtl`&&(a+=go(e.clientWidth,n.clientWidth)-r),{width:r,height:i,x:a,y:o}}var xc=25;function Sc(e,t,n){n===void 0&&(n=`viewport`);let r=n===`layoutViewport`,i=ga(e),a=_a(e),o=i.visualViewport,s=a.clientWidth,c=a.clientHeight,l=0,u=0;if(o){let e=!ao()||t===`fixed`;r?e||(l=-o.offsetLeft,u=-o.offsetTop):(s=o.width,c=o.height,e&&(l=o.offsetLeft,u=o.offsetTop))}let d=vc(a,a.getBoundingClientRect()),f=i.document.compatMode===`BackCompat`?s-a.clientWidth:a.clientWidth-a.offsetWidth*_c(a);if(d<=0&&f>0&&f/_c(a.ownerDocument.body||a)<=xc){let e=so(a).scrollbarGutter;e&&e!==`auto`&&(s-=f)}return{width:s,height:c,x:l,y:u}}function Cc(e,t,n){let r;if(t===`viewport`||t===`layoutViewport`)r=Sc(e,n,t);else if(t===`document`)r=bc(_a(e));else if(ya(t))r=function(e,t){let n=gc(e,!0,t===`fixed`),r=n.top+e.clientTop,i=n.left+e.clientLeft,a=pc(e);return{width:e.clientWidth*a.x,height:e.clientHeight*a.y,x:i*a.x,y:r*a.y}}(t,n);else{let n=hc(e);r={x:t.x-n.x,y:t.y-n.y,width:t.width,height:t.height}}return as(r)}function wc(e,t){let n=t.get(e);if(n)return n;let r=fo(e,[],!1).filter(e=>ya(e)&&!oo(e)),i=null,a=so(e).position===`fixed`,o=a?lo(e):e;for(;ya(o)&&!oo(o);){let e=so(o),t=ro(o),n=i?i.position:a?`fixed`:``;if(!t&&(n===`fixed`||n===`absolute`&&e.position===`static`)?r=r.filter(e=>e!==o):i=e,Ta(o)){let e=fo(o,[],!1);r=r.filter(t=>!e.includes(t));break}o=lo(o)}return t.set(e,r),r}function Tc(e,t,n,r){let i=ba(t),a=_a(t),o=n===`fixed`,s=gc(e,!0,o,t),c={scrollLeft:0,scrollTop:0},l=0,u=0;if((i||!o)&&((ha(t)!==`body`||Sa(a))&&(c=co(t)),i)){let e=gc(t,!0,o,t);l=e.x+t.clientLeft,u=e.y+t.clientTop}i||(l=vc(a));let d=!i&&!o?yc(a,c):yo(0),f=ya(t)?1:_c(r);return{x:(s.left+c.scrollLeft-l-d.x)/f,y:(s.top+c.scrollTop-u-d.y)/f,width:s.width/f,height:s.height/f}}function Ec(e){return so(e).position===`static`}function el(e,t){if(!ba(e)||so(e).position===`fixed`)return null;if(t)return t(e);let n=e.offsetParent;return _a(e)===n&&(n=n.ownerDocument.body),n}function tl(e,t){let n=ga(e);if(Ta(e))return n;if(!ba(e)){let t=lo(e);for(;t&&!oo(t);){if(ya(t)&&!Ec(t))return t;t=lo(t)}return n}let r=el(e,t);for(;r&&Ca(r)&&Ec(r);)r=el(r,t);return r&&oo(r)&&Ec(r)&&!ro(r)?n:r||io(e)||n}var nl={convertOffsetParentRelativeRectToViewportRelativeRect:function(e){let{elements:t,rect:n,offsetParent:r,strategy:i}=e,a=i===`fixed`,o=_a(r);if(r===o)return n;let s={scrollLeft:0,scrollTop:0},c=yo(1),l=0,u=0,d=ba(r);if((d||!a)&&((ha(r)!==`body`||Sa(o))&&(s=co(r)),d)){let e=gc(r);c=pc(r),l=e.x+r.clientLeft*c.x,u=e.y+r.clientTop*c.y}let f=!d&&!a?yc(o,s):yo(0);return!ya(r)&&t&&(c=yo(_c(t.floating))),{width:n.width*c.x,height:n.height*c.y,x:n.x*c.x-s.scrollLeft*(d?c.x:1)+l+f.x,y:n.y*c.y-s.scrollTop*(d?c.y:1)+u+f.y}},getDocumentElement:_a,getClippingRect:function(e){let{element:t,boundary:n,rootBoundary:r,strategy:i}=e,a=[...n===`clippingAncestors`?Ta(t)?[]:wc(t,this._c):[].concat(n),r],o=Cc(t,a[0],i),s=o.top,c=o.right,l=o.bottom,u=o.left;for(let e=1;e<a.length;e++){let n=Cc(t,a[e],i);s=go(n.top,s),c=ho(n.right,c),l=ho(n.bottom,l),u=go(n.left,u)}return{width:c-u,height:l-s,x:u,y:s}},getOffsetParent:tl,getElementRects:async function(e){let t=this.getOffsetParent||tl,n=await(0,this.getDimensions)(e.floating);return{reference:Tc(e.reference,await t(e.floating),e.strategy,e.floating),floating:{x:0,y:0,width:n.width,height:n.height}}},getClientRects:function(e){return e.getClientRects?Array.from(e.getClientRects()):[]},getDimensions:function(e){let{width:t,height:n}=dc(e);return{width:t,height:n}},getScale:pc,isElement:ya,isRTL:function(e){return so(e).direction===`rtl`}};function rl(e,t){return e.x===t.x&&e.y===t.y&&e.width===t.width&&e.height===t.height}function il(e,t,n){let r=null,i,a=_a(e);function o(){var e;clearTimeout(i),(e=r)==null||e.disconnect(),r=null}function s(n,c){n===void 0&&(n=!1),c===void 0&&(c=1),o();let l=e.getBoundingClientRect(),{left:u,top:d,width:f,height:p}=l;if(n||t(),!f||!p)return;let m=vo(d),h=vo(a.clientWidth-(u+f)),g=vo(a.clientHeight-(d+p)),_=vo(u),v={rootMargin:-m+`px `+-h+`px `+-g+`px `+-_+`px`,threshold:xo(0,c,1)||1},y=!0;function b(t){let n=t[0].intersectionRatio;if(!rl(l,e.getBoundingClientRect()))return s();if(n!==c){if(!y)return s();n?s(!1,n):i=setTimeout(()=>{s(!1,1e-7)},1e3)}y=!1}try{r=new IntersectionObserver(b,{...v,root:a.ownerDocument})}catch{r=new IntersectionObserver(b,v)}r.observe(e)}let c=ga(e),l=()=>s(n);return c.addEventListener(`resize`,l),s(!0),()=>{c.removeEventListener(`resize`,l),o()}}function al(e,t,n,r){r===void 0&&(r={});let{ancestorScroll:i=!0,ancestorResize:a=!0,elementResize:o=typeof ResizeObserver==`function`,layoutShift:s=typeof IntersectionObserver==`function`,animationFrame:c=!1}=r,l=fc(e),u=i||a?[...l?fo(l):[],...t?fo(t):[]]:[];u.forEach(e=>{i&&e.addEventListener(`scroll`,n),a&&e.addEventListener(`resize`,n)});let d=l&&s?il(l,n,a):null,f=-1,p=null,m=-1,h=-1,g=!1;o&&(p=new ResizeObserver(e=>{let r=!1,i=!1;e.forEach(e=>{let{target:n,contentRect:a}=e;if(n!==t){r=!0,i=!0;return}g&&(g=!1,r=!0);let{width:o,height:s}=a;(o!==m||s!==h)&&(r=!0),m=o,h=s}),r&&(p&&t&&(p.unobserve(t),cancelAnimationFrame(f),f=requestAnimationFrame(()=>{var e;(e=p)==null||e.observe(t)}),g=i),n())}),l&&!c&&p.observe(l),t&&p.observe(t));let _,v=null,y=!1;c&&b();function b(){let t=gc(e);v&&!rl(v,t)&&n(),v=t,y||(_=requestAnimationFrame(b))}return n(),()=>{var e;u.forEach(e=>{i&&e.removeEventListener(`scroll`,n),a&&e.removeEventListener(`resize`,n)}),d?.(),(e=p)==null||e.disconnect(),p=null,c&&(y=!0,cancelAnimationFrame(_))}}var ol=sc,sl=cc,cl=Es,ll=uc,ul=ec,dl=Ts,fl=ic,pl=lc,ml=(e,t,n)=>{let r=new Map,i=n??{},a={...nl,...i.platform,_c:r};return ws(e,t,{...i,platform:a})},hl=c(ht(),1),gl=typeof document<`u`?S.useLayoutEffect:function(){};function _l(e,t){if(e===t)return!0;if(typeof e!=typeof t)return!1;if(typeof e==`function`&&e.toString()===t.toString())return!0;let n,r,i;if(e&&t&&typeof e==`object`){if(Array.isArray(e)){if((n=e.length)!==t.length)return!1;for(r=n;r--!==0;)if(!_l(e[r],t[r]))return!1;return!0}if(i=Object.keys(e),(n=i.length)!==Object.keys(t).length)return!1;for(r=n;r--!==0;)if(!{}.hasOwnProperty.call(t,i[r]))return!1;for(r=n;r--!==0;){let n=i[r];if(!(n===`_owner`&&e.$$typeof)&&!_l(e[n],t[n]))return!1}return!0}return e!==e&&t!==t}function vl(e){return typeof window>`u`?1:(e.ownerDocument.defaultView||window).devicePixelRatio||1}function yl(e,t){let n=vl(e);return Math.round(t*n)/n}var bl={...S}.useInsertionEffect||(e=>e());function J(e){let t=S.useRef(e);return bl(()=>{t.current=e}),t}function xl(e){e===void 0&&(e={});let{placement:t=`bottom`,strategy:n=`absolute`,middleware:r=[],platform:i,elements:{reference:a,floating:o}={},transform:s=!0,whileElementsMounted:c,open:l}=e,[u,d]=S.useState({x:0,y:0,strategy:n,placement:t,middlewareData:{},isPositioned:!1}),[f,p]=S.useState(r);_l(f,r)||p(r);let[m,h]=S.useState(null),[g,_]=S.useState(null),v=S.useCallback(e=>{e!==C.current&&(C.current=e,h(e))},[]),y=S.useCallback(e=>{e!==w.current&&(w.current=e,_(e))},[]),b=a||m,x=o||g,C=S.useRef(null),w=S.useRef(null),T=S.useRef(u),E=c!=null,D=J(c),O=J({placement:t,strategy:n,middleware:f,...i&&{platform:i},open:l}),k=S.useCallback(()=>{C.current&&w.current&&ml(C.current,w.current,O.current).then(e=>{let t={...e,isPositioned:O.current.open!==!1};A.current&&!_l(T.current,t)&&(T.current=t,hl.flushSync(()=>{d(t)}))})},[O]);gl(()=>{l===!1&&T.current.isPositioned&&(T.current.isPositioned=!1,d(e=>({...e,isPositioned:!1})))},[l]);let A=S.useRef(!1);gl(()=>(A.current=!0,()=>{A.current=!1}),[]);let j=S.useRef(!1);gl(()=>{if(b&&(C.current=b),x&&(w.current=x),b&&x){if(j.current=!0,D.current)return D.current(b,x,k);k()}},[b,x,k,D,E]),gl(()=>{b&&x&&!j.current&&k(),j.current=!1},[b,x,k,E,t,n,f]);let M=S.useMemo(()=>({reference:C,floating:w,setReference:v,setFloating:y}),[v,y]),N=S.useMemo(()=>({reference:b,floating:x}),[b,x]),P=S.useMemo(()=>{let e={position:n,left:0,top:0};if(!N.floating)return e;let t=yl(N.floating,u.x),r=yl(N.floating,u.y);return s?{...e,transform:`translate(`+t+`px, `+r+`px)`,...vl(N.floating)>=1.5&&{willChange:`transform`}}:{position:n,left:t,top:r}},[n,s,N.floating,u.x,u.y]);return S.useMemo(()=>({...u,update:k,refs:M,elements:N,floatingStyles:P}),[u,k,M,N,P])}var Sl=e=>({name:`arrow`,options:e,fn(t){let{element:n,padding:r}=typeof e==`function`?e(t):e,i=n&&function(e){return{}.hasOwnProperty.call(e,`current`)}(n)?n.current:n;return i?dl({element:i,padding:r}).fn(t):{}}}),Cl=e=>(t,n)=>({...e(t),options:[t,n]}),wl=Cl(ol),Tl=Cl(sl),El=Cl(pl),eu=Cl(cl),tu=Cl(ll),nu=Cl(ul),ru=Cl(fl),iu=Cl(Sl);function au(e){let t=S.useRef(void 0),n=S.useCallback(t=>{let n=e.map(e=>{if(e!=null){if(typeof e==`function`){let n=e,r=n(t);return typeof r==`function`?r:()=>{n(null)}}return e.current=t,()=>{e.current=null}}});return()=>{n.forEach(e=>e?.())}},e);return S.useMemo(()=>e.every(e=>e==null)?null:e=>{t.current&&=(t.current(),void 0),e!=null&&(t.current=n(e))},e)}var ou=`data-floating-ui-focusable`,su=`active`,cu=`selected`,lu=[`ArrowLeft`,`ArrowRight`],uu=[`ArrowUp`,`ArrowDown`];[...lu,...uu];var du={...S},fu=!1,pu=0,mu=()=>`floating-ui-`+Math.random().toString(36).slice(2,6)+pu++,hu=du.useId||function(){let[e,t]=S.useState(()=>fu?mu():void 0);return _s(()=>{e??t(mu())},[]),S.useEffect(()=>{fu=!0},[]),e};function gu(){let e=new Map;return{emit(t,n){var r;(r=e.get(t))==null||r.forEach(e=>e(n))},on(t,n){e.has(t)||e.set(t,new Set),e.get(t).add(n)},off(t,n){var r;(r=e.get(t))==null||r.delete(n)}}}var _u=S.createContext(null),vu=S.createContext(null),yu=()=>S.useContext(_u)?.id||null,bu=()=>S.useContext(vu);function xu(e){return`data-floating-ui-`+e}function Su(e){e.current!==-1&&(clearTimeout(e.current),e.current=-1)}var Cu=xu(`safe-polygon`);function wu(e,t,n){if(n&&!gs(n))return 0;if(typeof e==`number`)return e;if(typeof e==`function`){let n=e();return typeof n==`number`?n:n?.[t]}return e?.[t]}function Tu(e){return typeof e==`function`?e():e}function Eu(e,t){t===void 0&&(t={});let{open:n,onOpenChange:r,dataRef:i,events:a,elements:o}=e,{enabled:s=!0,delay:c=0,handleClose:l=null,mouseOnly:u=!1,restMs:d=0,move:f=!0}=t,p=bu(),m=yu(),h=vs(l),g=vs(c),_=vs(n),v=vs(d),y=S.useRef(),b=S.useRef(-1),x=S.useRef(),C=S.useRef(-1),w=S.useRef(!0),T=S.useRef(!1),E=S.useRef(()=>{}),D=S.useRef(!1),O=bs(()=>{let e=i.current.openEvent?.type;return e?.includes(`mouse`)&&e!==`mousedown`});S.useEffect(()=>{if(!s)return;function e(e){let{open:t}=e;t||(Su(b),Su(C),w.current=!0,D.current=!1)}return a.on(`openchange`,e),()=>{a.off(`openchange`,e)}},[s,a]),S.useEffect(()=>{if(!s||!h.current||!n)return;function e(e){O()&&r(!1,e,`hover`)}let t=ps(o.floating).documentElement;return t.addEventListener(`mouseleave`,e),()=>{t.removeEventListener(`mouseleave`,e)}},[o.floating,n,r,s,h,O]);let k=S.useCallback(function(e,t,n){t===void 0&&(t=!0),n===void 0&&(n=`hover`);let i=wu(g.current,`close`,y.current);i&&!x.current?(Su(b),b.current=window.setTimeout(()=>r(!1,e,n),i)):t&&(Su(b),r(!1,e,n))},[g,r]),A=bs(()=>{E.current(),x.current=void 0}),j=bs(()=>{if(T.current){let e=ps(o.floating).body;e.style.pointerEvents=``,e.removeAttribute(Cu),T.current=!1}}),M=bs(()=>i.current.openEvent?[`click`,`mousedown`].includes(i.current.openEvent.type):!1);S.useEffect(()=>{if(!s)return;function e(e){if(Su(b),w.current=!1,u&&!gs(y.current)||Tu(v.current)>0&&!wu(g.current,`open`))return;let t=wu(g.current,`open`,y.current);t?b.current=window.setTimeout(()=>{_.current||r(!0,e,`hover`)},t):n||r(!0,e,`hover`)}function t(e){if(M()){j();return}E.current();let t=ps(o.floating);if(Su(C),D.current=!1,h.current&&i.current.floatingContext){n||Su(b),x.current=h.current({...i.current.floatingContext,tree:p,x:e.clientX,y:e.clientY,onClose(){j(),A(),M()||k(e,!0,`safe-polygon`)}});let r=x.current;t.addEventListener(`mousemove`,r),E.current=()=>{t.removeEventListener(`mousemove`,r)}}else y.current===`touch`&&us(o.floating,e.relatedTarget)||k(e)}function a(e){M()||i.current.floatingContext&&(h.current==null||h.current({...i.current.floatingContext,tree:p,x:e.clientX,y:e.clientY,onClose(){j(),A(),M()||k(e)}})(e))}function c(){Su(b)}function l(e){M()||k(e,!1)}if(ya(o.domReference)){let r=o.domReference,i=o.floating;return n&&r.addEventListener(`mouseleave`,a),f&&r.addEventListener(`mousemove`,e,{once:!0}),r.addEventListener(`mouseenter`,e),r.addEventListener(`mouseleave`,t),i&&(i.addEventListener(`mouseleave`,a),i.addEventListener(`mouseenter`,c),i.addEventListener(`mouseleave`,l)),()=>{n&&r.removeEventListener(`mouseleave`,a),f&&r.removeEventListener(`mousemove`,e),r.removeEventListener(`mouseenter`,e),r.removeEventListener(`mouseleave`,t),i&&(i.removeEventListener(`mouseleave`,a),i.removeEventListener(`mouseenter`,c),i.removeEventListener(`mouseleave`,l))}}},[o,s,e,u,f,k,A,j,r,n,_,p,g,h,i,M,v]),_s(()=>{var e;if(s&&n&&(e=h.current)!=null&&(e=e.__options)!=null&&e.blockPointerEvents&&O()){T.current=!0;let e=o.floating;if(ya(o.domReference)&&e){var t;let n=ps(o.floating).body;n.setAttribute(Cu,``);let r=o.domReference,i=p==null||(t=p.nodesRef.current.find(e=>e.id===m))==null||(t=t.context)==null?void 0:t.elements.floating;return i&&(i.style.pointerEvents=``),n.style.pointerEvents=`none`,r.style.pointerEvents=`auto`,e.style.pointerEvents=`auto`,()=>{n.style.pointerEvents=``,r.style.pointerEvents=``,e.style.pointerEvents=``}}}},[s,n,m,o,p,h,O]),_s(()=>{n||(y.current=void 0,D.current=!1,A(),j())},[n,A,j]),S.useEffect(()=>()=>{A(),Su(b),Su(C),j()},[s,o.domReference,A,j]);let N=S.useMemo(()=>{function e(e){y.current=e.pointerType}return{onPointerDown:e,onPointerEnter:e,onMouseMove(e){let{nativeEvent:t}=e;function i(){!w.current&&!_.current&&r(!0,t,`hover`)}u&&!gs(y.current)||n||Tu(v.current)===0||D.current&&e.movementX**2+e.movementY**2<2||(Su(C),y.current===`touch`?i():(D.current=!0,C.current=window.setTimeout(i,Tu(v.current))))}}},[u,r,n,_,v]);return S.useMemo(()=>s?{reference:N}:{},[s,N])}var ed=()=>{},td=S.createContext({delay:0,initialDelay:0,timeoutMs:0,currentId:null,setCurrentId:ed,setState:ed,isInstantPhase:!1}),nd=()=>S.useContext(td);function rd(e){let{children:t,delay:n,timeoutMs:r=0}=e,[i,a]=S.useReducer((e,t)=>({...e,...t}),{delay:n,timeoutMs:r,initialDelay:n,currentId:null,isInstantPhase:!1}),o=S.useRef(null),s=S.useCallback(e=>{a({currentId:e})},[]);return _s(()=>{i.currentId?o.current===null?o.current=i.currentId:i.isInstantPhase||a({isInstantPhase:!0}):(i.isInstantPhase&&a({isInstantPhase:!1}),o.current=null)},[i.currentId,i.isInstantPhase]),U.jsx(td.Provider,{value:S.useMemo(()=>({...i,setState:a,setCurrentId:s}),[i,s]),children:t})}function id(e,t){t===void 0&&(t={});let{open:n,onOpenChange:r,floatingId:i}=e,{id:a,enabled:o=!0}=t,s=a??i,c=nd(),{currentId:l,setCurrentId:u,initialDelay:d,setState:f,timeoutMs:p}=c;return _s(()=>{o&&l&&(f({delay:{open:1,close:wu(d,`close`)}}),l!==s&&r(!1))},[o,s,r,f,l,d]),_s(()=>{function e(){r(!1),f({delay:d,currentId:null})}if(o&&l&&!n&&l===s){if(p){let t=window.setTimeout(e,p);return()=>{clearTimeout(t)}}e()}},[o,n,f,l,s,r,d,p]),_s(()=>{o&&u!==ed&&n&&u(s)},[o,n,u,s]),c}function ad(e,t){if(!e||!t)return!1;let n=t.getRootNode==null?void 0:t.getRootNode();if(e.contains(t))return!0;if(n&&xa(n)){let n=t;for(;n;){if(e===n)return!0;n=n.parentNode||n.host}}return!1}var od={pointerdown:`onPointerDown`,mousedown:`onMouseDown`,click:`onClick`},sd={pointerdown:`onPointerDownCapture`,mousedown:`onMouseDownCapture`,click:`onClickCapture`},cd=e=>({escapeKey:typeof e==`boolean`?e:e?.escapeKey??!1,outsidePress:typeof e==`boolean`?e:e?.outsidePress??!0});function ld(e,t){t===void 0&&(t={});let{open:n,onOpenChange:r,elements:i,dataRef:a}=e,{enabled:o=!0,escapeKey:s=!0,outsidePress:c=!0,outsidePressEvent:l=`pointerdown`,referencePress:u=!1,referencePressEvent:d=`pointerdown`,ancestorScroll:f=!1,bubbles:p,capture:m}=t,h=bu(),g=bs(typeof c==`function`?c:()=>!1),_=typeof c==`function`?g:c,v=S.useRef(!1),{escapeKey:y,outsidePress:b}=cd(p),{escapeKey:x,outsidePress:C}=cd(m),w=S.useRef(!1),T=bs(e=>{if(!n||!o||!s||e.key!==`Escape`||w.current)return;let t=a.current.floatingContext?.nodeId,i=h?hs(h.nodesRef.current,t):[];if(!y&&(e.stopPropagation(),i.length>0)){let e=!0;if(i.forEach(t=>{var n;(n=t.context)!=null&&n.open&&!t.context.dataRef.current.__escapeKeyBubbles&&(e=!1)}),!e)return}r(!1,function(e){return`nativeEvent`in e}(e)?e.nativeEvent:e,`escape-key`)}),E=bs(e=>{var t;let n=()=>{var t;T(e),(t=ds(e))==null||t.removeEventListener(`keydown`,n)};(t=ds(e))==null||t.addEventListener(`keydown`,n)}),D=bs(e=>{let t=a.current.insideReactTree;a.current.insideReactTree=!1;let n=v.current;if(v.current=!1,l===`click`&&n||t||typeof _==`function`&&!_(e))return;let o=ds(e),s=`[`+xu(`inert`)+`]`,c=ps(i.floating).querySelectorAll(s),u=ya(o)?o:null;for(;u&&!oo(u);){let e=lo(u);if(oo(e)||!ya(e))break;u=e}if(c.length&&ya(o)&&!o.matches(`html,body`)&&!us(o,i.floating)&&Array.from(c).every(e=>!us(u,e)))return;if(ba(o)&&A){let t=oo(o),n=so(o),r=/auto|scroll/,i=t||r.test(n.overflowX),a=t||r.test(n.overflowY),s=i&&o.clientWidth>0&&o.scrollWidth>o.clientWidth,c=a&&o.clientHeight>0&&o.scrollHeight>o.clientHeight,l=n.direction===`rtl`,u=c&&(l?e.offsetX<=o.offsetWidth-o.clientWidth:e.offsetX>o.clientWidth),d=s&&e.offsetY>o.clientHeight;if(u||d)return}let d=a.current.floatingContext?.nodeId,f=h&&hs(h.nodesRef.current,d).some(t=>fs(e,t.context?.elements.floating));if(fs(e,i.floating)||fs(e,i.domReference)||f)return;let p=h?hs(h.nodesRef.current,d):[];if(p.length>0){let e=!0;if(p.forEach(t=>{var n;(n=t.context)!=null&&n.open&&!t.context.dataRef.current.__outsidePressBubbles&&(e=!1)}),!e)return}r(!1,e,`outside-press`)}),O=bs(e=>{var t;let n=()=>{var t;D(e),(t=ds(e))==null||t.removeEventListener(l,n)};(t=ds(e))==null||t.addEventListener(l,n)});S.useEffect(()=>{if(!n||!o)return;a.current.__escapeKeyBubbles=y,a.current.__outsidePressBubbles=b;let e=-1;function t(e){r(!1,e,`ancestor-scroll`)}function c(){window.clearTimeout(e),w.current=!0}function u(){e=window.setTimeout(()=>{w.current=!1},ao()?5:0)}let d=ps(i.floating);s&&(d.addEventListener(`keydown`,x?E:T,x),d.addEventListener(`compositionstart`,c),d.addEventListener(`compositionend`,u)),_&&d.addEventListener(l,C?O:D,C);let p=[];return f&&(ya(i.domReference)&&(p=fo(i.domReference)),ya(i.floating)&&(p=p.concat(fo(i.floating))),!ya(i.reference)&&i.reference&&i.reference.contextElement&&(p=p.concat(fo(i.reference.contextElement)))),(p=p.filter(e=>e!==d.defaultView?.visualViewport)).forEach(e=>{e.addEventListener(`scroll`,t)}),()=>{s&&(d.removeEventListener(`keydown`,x?E:T,x),d.removeEventListener(`compositionstart`,c),d.removeEventListener(`compositionend`,u)),_&&d.removeEventListener(l,C?O:D,C),p.forEach(e=>{e.removeEventListener(`scroll`,t)}),window.clearTimeout(e)}},[a,i,s,_,l,n,r,f,o,y,b,T,x,E,D,C,O]),S.useEffect(()=>{a.current.insideReactTree=!1},[a,_,l]);let k=S.useMemo(()=>({onKeyDown:T,...u&&{[od[d]]:e=>{r(!1,e.nativeEvent,`reference-press`)},...d!==`click`&&{onClick(e){r(!1,e.nativeEvent,`reference-press`)}}}}),[T,r,u,d]),A=S.useMemo(()=>{function e(e){e.button===0&&(v.current=!0)}return{onKeyDown:T,onMouseDown:e,onMouseUp:e,[sd[l]]:()=>{a.current.insideReactTree=!0}}},[T,l,a]);return S.useMemo(()=>o?{reference:k,floating:A}:{},[o,k,A])}function ud(e){let{open:t=!1,onOpenChange:n,elements:r}=e,i=hu(),a=S.useRef({}),[o]=S.useState(()=>gu()),s=yu()!=null,[c,l]=S.useState(r.reference),u=bs((e,t,r)=>{a.current.openEvent=e?t:void 0,o.emit(`openchange`,{open:e,event:t,reason:r,nested:s}),n?.(e,t,r)}),d=S.useMemo(()=>({setPositionReference:l}),[]),f=S.useMemo(()=>({reference:c||r.reference||null,floating:r.floating||null,domReference:r.reference}),[c,r.reference,r.floating]);return S.useMemo(()=>({dataRef:a,open:t,onOpenChange:u,elements:f,events:o,floatingId:i,refs:d}),[t,u,f,o,i,d])}function dd(e){let{elements:t,...n}=e===void 0?{}:e,{nodeId:r}=n,i=ud({...n,elements:{reference:t?.reference??null,floating:t?.floating??null}}),a=n.rootContext||i,o=a.elements,[s,c]=S.useState(null),[l,u]=S.useState(null),d=o?.domReference||s,f=S.useRef(null),p=bu();_s(()=>{d&&(f.current=d)},[d]);let m=xl({...n,elements:{...o,...l&&{reference:l}}}),h=S.useCallback(e=>{let t=ya(e)?{getBoundingClientRect:()=>e.getBoundingClientRect(),getClientRects:()=>e.getClientRects(),contextElement:e}:e;u(t),m.refs.setReference(t)},[m.refs]),g=S.useCallback(e=>{(ya(e)||e===null)&&(f.current=e,c(e)),(ya(m.refs.reference.current)||m.refs.reference.current===null||e!==null&&!ya(e))&&m.refs.setReference(e)},[m.refs]),_=S.useMemo(()=>({...m.refs,setReference:g,setPositionReference:h,domReference:f}),[m.refs,g,h]),v=S.useMemo(()=>({...m.elements,domReference:d}),[m.elements,d]),y=S.useMemo(()=>({...m,...a,refs:_,elements:v,nodeId:r}),[m,_,v,r,a]);return _s(()=>{a.dataRef.current.floatingContext=y;let e=p?.nodesRef.current.find(e=>e.id===r);e&&(e.context=y)}),S.useMemo(()=>({...m,context:y,refs:_,elements:v}),[m,_,v,y])}function fd(){return function(){let e=navigator.userAgentData;return e!=null&&e.platform?e.platform:navigator.platform}().toLowerCase().startsWith(`mac`)&&!navigator.maxTouchPoints&&/apple/i.test(navigator.vendor)}function pd(e,t){t===void 0&&(t={});let{open:n,onOpenChange:r,events:i,dataRef:a,elements:o}=e,{enabled:s=!0,visibleOnly:c=!0}=t,l=S.useRef(!1),u=S.useRef(-1),d=S.useRef(!0);S.useEffect(()=>{if(!s)return;let e=ga(o.domReference);function t(){!n&&ba(o.domReference)&&o.domReference===ls(ps(o.domReference))&&(l.current=!0)}function r(){d.current=!0}function i(){d.current=!1}return e.addEventListener(`blur`,t),fd()&&(e.addEventListener(`keydown`,r,!0),e.addEventListener(`pointerdown`,i,!0)),()=>{e.removeEventListener(`blur`,t),fd()&&(e.removeEventListener(`keydown`,r,!0),e.removeEventListener(`pointerdown`,i,!0))}},[o.domReference,n,s]),S.useEffect(()=>{if(!s)return;function e(e){let{reason:t}=e;(t===`reference-press`||t===`escape-key`)&&(l.current=!0)}return i.on(`openchange`,e),()=>{i.off(`openchange`,e)}},[i,s]),S.useEffect(()=>()=>{Su(u)},[]);let f=S.useMemo(()=>({onMouseLeave(){l.current=!1},onFocus(e){if(l.current)return;let t=ds(e.nativeEvent);if(c&&ya(t)){if(fd()&&!e.relatedTarget){if(!d.current&&!function(e){return ba(e)&&e.matches(cs)}(t))return}else if(!ms(t))return}r(!0,e.nativeEvent,`focus`)},onBlur(e){l.current=!1;let t=e.relatedTarget,n=e.nativeEvent,i=ya(t)&&t.hasAttribute(xu(`focus-guard`))&&t.getAttribute(`data-type`)===`outside`;u.current=window.setTimeout(()=>{let e=ls(o.domReference?o.domReference.ownerDocument:document);!t&&e===o.domReference||us(a.current.floatingContext?.refs.floating.current,e)||us(o.domReference,e)||i||r(!1,n,`focus`)})}}),[a,o.domReference,r,c]);return S.useMemo(()=>s?{reference:f}:{},[s,f])}function md(e,t,n){let r=new Map,i=n===`item`,a=e;if(i&&e){let{[su]:t,[cu]:n,...r}=e;a=r}return{...n===`floating`&&{tabIndex:-1,[ou]:``},...a,...t.map(t=>{let r=t?t[n]:null;return typeof r==`function`?e?r(e):null:r}).concat(e).reduce((e,t)=>(t&&Object.entries(t).forEach(t=>{let[n,a]=t;if(!(i&&[su,cu].includes(n))){if(n.indexOf(`on`)===0){if(r.has(n)||r.set(n,[]),typeof a==`function`){var o;(o=r.get(n))==null||o.push(a),e[n]=function(){var e=[...arguments];return r.get(n)?.map(t=>t(...e)).find(e=>e!==void 0)}}}else e[n]=a}}),e),{})}}function hd(e){e===void 0&&(e=[]);let t=e.map(e=>e?.reference),n=e.map(e=>e?.floating),r=e.map(e=>e?.item),i=S.useCallback(t=>md(t,e,`reference`),t),a=S.useCallback(t=>md(t,e,`floating`),n),o=S.useCallback(t=>md(t,e,`item`),r);return S.useMemo(()=>({getReferenceProps:i,getFloatingProps:a,getItemProps:o}),[i,a,o])}var gd=new Map([[`select`,`listbox`],[`combobox`,`listbox`],[`label`,!1]]);function _d(e,t){t===void 0&&(t={});let{open:n,elements:r,floatingId:i}=e,{enabled:a=!0,role:o=`dialog`}=t,s=hu(),c=r.domReference?.id||s,l=S.useMemo(()=>{var e;return((e=r.floating)?e.hasAttribute(ss)?e:e.querySelector(`[`+ss+`]`)||e:null)?.id||i},[r.floating,i]),u=gd.get(o)??o,d=yu()!=null,f=S.useMemo(()=>u===`tooltip`||o===`label`?{[`aria-`+(o===`label`?`labelledby`:`describedby`)]:n?l:void 0}:{"aria-expanded":n?`true`:`false`,"aria-haspopup":u===`alertdialog`?`dialog`:u,"aria-controls":n?l:void 0,...u===`listbox`&&{role:`combobox`},...u===`menu`&&{id:c},...u===`menu`&&d&&{role:`menuitem`},...o===`select`&&{"aria-autocomplete":`none`},...o===`combobox`&&{"aria-autocomplete":`list`}},[u,l,d,n,c,o]),p=S.useMemo(()=>{let e={id:l,...u&&{role:u}};return u===`tooltip`||o===`label`?e:{...e,...u===`menu`&&{"aria-labelledby":c}}},[u,l,c,o]),m=S.useCallback(e=>{let{active:t,selected:n}=e,r={role:`option`,...t&&{id:l+`-fui-option`}};switch(o){case`select`:case`combobox`:return{...r,"aria-selected":n}}return{}},[l,o]);return S.useMemo(()=>a?{reference:f,floating:p,item:m}:{},[a,f,p,m])}function vd(e,t,n){return n===void 0&&(n=!0),e.filter(e=>e.parentId===t&&(!n||e.context?.open)).flatMap(t=>[t,...vd(e,t.id,n)])}function yd(e,t){let[n,r]=e,i=!1,a=t.length;for(let e=0,o=a-1;e<a;o=e++){let[a,s]=t[e]||[0,0],[c,l]=t[o]||[0,0];s>=r!=l>=r&&n<=(c-a)*(r-s)/(l-s)+a&&(i=!i)}return i}function bd(e,t){return e[0]>=t.x&&e[0]<=t.x+t.width&&e[1]>=t.y&&e[1]<=t.y+t.height}function xd(e){e===void 0&&(e={});let{buffer:t=.5,blockPointerEvents:n=!1,requireIntent:r=!0}=e,i={current:-1},a=!1,o=null,s=null,c=typeof performance<`u`?performance.now():0;function l(e,t){let n=performance.now(),r=n-c;if(o===null||s===null||r===0)return o=e,s=t,c=n,null;let i=e-o,a=t-s,l=Math.sqrt(i*i+a*a)/r;return o=e,s=t,c=n,l}let u=e=>{let{x:n,y:o,placement:s,elements:c,onClose:u,nodeId:d,tree:f}=e;return function(e){function p(){Su(i),u()}if(Su(i),!c.domReference||!c.floating||s==null||n==null||o==null)return;let{clientX:m,clientY:h}=e,g=[m,h],_=`composedPath`in e?e.composedPath()[0]:e.target,v=e.type===`mouseleave`,y=ad(c.floating,_),b=ad(c.domReference,_),x=c.domReference.getBoundingClientRect(),S=c.floating.getBoundingClientRect(),C=s.split(`-`)[0],w=n>S.right-S.width/2,T=o>S.bottom-S.height/2,E=bd(g,x),D=S.width>x.width,O=S.height>x.height,k=(D?x:S).left,A=(D?x:S).right,j=(O?x:S).top,M=(O?x:S).bottom;if(y&&(a=!0,!v))return;if(b&&(a=!1),b&&!v){a=!0;return}if(v&&ya(e.relatedTarget)&&ad(c.floating,e.relatedTarget)||f&&vd(f.nodesRef.current,d).length)return;if(C===`top`&&o>=x.bottom-1||C===`bottom`&&o<=x.top+1||C===`left`&&n>=x.right-1||C===`right`&&n<=x.left+1)return p();let N=[];switch(C){case`top`:N=[[k,x.top+1],[k,S.bottom-1],[A,S.bottom-1],[A,x.top+1]];break;case`bottom`:N=[[k,S.top+1],[k,x.bottom-1],[A,x.bottom-1],[A,S.top+1]];break;case`left`:N=[[S.right-1,M],[S.right-1,j],[x.left+1,j],[x.left+1,M]];break;case`right`:N=[[x.right-1,M],[x.right-1,j],[S.left+1,j],[S.left+1,M]]}if(!yd([m,h],N)){if(a&&!E)return p();if(!v&&r){let t=l(e.clientX,e.clientY);if(t!==null&&t<.1)return p()}yd([m,h],function(e){let[n,r]=e;switch(C){case`top`:return[[D?n+t/2:w?n+t*4:n-t*4,r+t+1],[D?n-t/2:w?n+t*4:n-t*4,r+t+1],[S.left,w||D?S.bottom-t:S.top],[S.right,w?D?S.bottom-t:S.top:S.bottom-t]];case`bottom`:return[[D?n+t/2:w?n+t*4:n-t*4,r-t],[D?n-t/2:w?n+t*4:n-t*4,r-t],[S.left,w||D?S.top+t:S.bottom],[S.right,w?D?S.top+t:S.bottom:S.top+t]];case`left`:{let e=[n+t+1,O?r+t/2:T?r+t*4:r-t*4],i=[n+t+1,O?r-t/2:T?r+t*4:r-t*4];return[[T||O?S.right-t:S.left,S.top],[T?O?S.right-t:S.left:S.right-t,S.bottom],e,i]}case`right`:return[[n-t,O?r+t/2:T?r+t*4:r-t*4],[n-t,O?r-t/2:T?r+t*4:r-t*4],[T||O?S.left+t:S.right,S.top],[T?O?S.left+t:S.right:S.left+t,S.bottom]]}}([n,o]))?!a&&r&&(i.current=window.setTimeout(p,40)):p()}}};return u.__options={blockPointerEvents:n},u}var Sd={root:`m_87cf2631`},Cd={__staticSelector:`UnstyledButton`},wd=oa(e=>{let t=W(`UnstyledButton`,Cd,e),{className:n,component:r=`button`,__staticSelector:i,unstyled:a,classNames:o,styles:s,style:c,attributes:l,...u}=t,d=G({name:i,props:t,classes:Sd,className:n,style:c,classNames:o,styles:s,unstyled:a,attributes:l});return U.jsx(q,{...d(`root`,{focusable:!0}),component:r,type:r===`button`?`button`:void 0,...u})});wd.classes=Sd,wd.displayName=`@mantine/core/UnstyledButton`;var Td={root:`m_515a97f8`},Ed=K(e=>{let t=W(`VisuallyHidden`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,attributes:c,...l}=t,u=G({name:`VisuallyHidden`,classes:Td,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:c});return U.jsx(q,{component:`span`,...u(`root`),...l})});Ed.classes=Td,Ed.displayName=`@mantine/core/VisuallyHidden`;function ef(e,t,n,r){return e===`center`||r===`center`?{top:t}:e===`end`?{bottom:n}:e===`start`?{top:n}:{}}function tf(e,t,n,r,i){return e===`center`||r===`center`?{left:t}:e===`end`?{[i===`ltr`?`right`:`left`]:n}:e===`start`?{[i===`ltr`?`left`:`right`]:n}:{}}var nf={bottom:`borderTopLeftRadius`,left:`borderTopRightRadius`,right:`borderBottomLeftRadius`,top:`borderBottomRightRadius`};function rf({position:e,arrowSize:t,dir:n}){let[r,i]=e.split(`-`);if(!i)return;let a={width:t,height:t,position:`absolute`};if(r===`bottom`){let e=i===`start`,r=e?n===`ltr`?`left`:`right`:n===`ltr`?`right`:`left`;return{...a,top:-t,[r]:0,clipPath:e===(n===`rtl`)?`polygon(100% 0%, 0% 100%, 100% 100%)`:`polygon(0% 0%, 0% 100%, 100% 100%)`}}if(r===`top`){let e=i===`start`,r=e?n===`ltr`?`left`:`right`:n===`ltr`?`right`:`left`;return{...a,bottom:-t,[r]:0,clipPath:e===(n===`rtl`)?`polygon(0% 0%, 100% 0%, 100% 100%)`:`polygon(0% 0%, 100% 0%, 0% 100%)`}}if(r===`left`)return{...a,right:-t,[i===`start`?`top`:`bottom`]:0,clipPath:i===`start`?`polygon(0% 0%, 100% 0%, 0% 100%)`:`polygon(0% 0%, 0% 100%, 100% 100%)`};if(r===`right`)return{...a,left:-t,[i===`start`?`top`:`bottom`]:0,clipPath:i===`start`?`polygon(0% 0%, 100% 0%, 100% 100%)`:`polygon(100% 0%, 0% 100%, 100% 100%)`}}function af({position:e,arrowSize:t,arrowOffset:n,arrowRadius:r,arrowPosition:i,arrowX:a,arrowY:o,dir:s}){if(i===`merge`){let n=rf({position:e,arrowSize:t,dir:s});if(n)return n}let[c,l=`center`]=e.split(`-`),u={width:t,height:t,transform:`rotate(45deg)`,position:`absolute`,[nf[c]]:r},d=-t/2;return c===`left`?{...u,...ef(l,o,n,i),right:d,borderLeftColor:`transparent`,borderBottomColor:`transparent`,clipPath:`polygon(100% 0, 0 0, 100% 100%)`}:c===`right`?{...u,...ef(l,o,n,i),left:d,borderRightColor:`transparent`,borderTopColor:`transparent`,clipPath:`polygon(0 100%, 0 0, 100% 100%)`}:c===`top`?{...u,...tf(l,a,n,i,s),bottom:d,borderTopColor:`transparent`,borderLeftColor:`transparent`,clipPath:`polygon(0 100%, 100% 100%, 100% 0)`}:c===`bottom`?{...u,...tf(l,a,n,i,s),top:d,borderBottomColor:`transparent`,borderRightColor:`transparent`,clipPath:`polygon(0 100%, 0 0, 100% 0)`}:{}}function of({position:e,dir:t}){let[n,r]=e.split(`-`);if(!r)return;let i=r===`start`&&t===`ltr`||r===`end`&&t===`rtl`;if(n===`bottom`)return i?{borderTopLeftRadius:0}:{borderTopRightRadius:0};if(n===`top`)return i?{borderBottomLeftRadius:0}:{borderBottomRightRadius:0};if(n===`left`)return r===`start`?{borderTopRightRadius:0}:{borderBottomRightRadius:0};if(n===`right`)return r===`start`?{borderTopLeftRadius:0}:{borderBottomLeftRadius:0}}function sf({position:e,arrowSize:t,arrowOffset:n,arrowRadius:r,arrowPosition:i,visible:a,arrowX:o,arrowY:s,style:c,...l}){let{dir:u}=pa();return a?U.jsx(`div`,{role:`presentation`,...l,style:{...c,...af({position:e,arrowSize:t,arrowOffset:n,arrowRadius:r,arrowPosition:i,dir:u,arrowX:o,arrowY:s})}}):null}sf.displayName=`@mantine/core/FloatingArrow`;function cf(e,t){if(e===`rtl`&&(t.includes(`right`)||t.includes(`left`))){let[e,n]=t.split(`-`),r=e===`right`?`left`:`right`;return n===void 0?r:`${r}-${n}`}return t}function lf({open:e,close:t,openDelay:n,closeDelay:r}){let i=S.useRef(-1),a=S.useRef(-1),o=()=>{window.clearTimeout(i.current),window.clearTimeout(a.current)};return S.useEffect(()=>o,[]),{openDropdown:()=>{o(),n===0||n===void 0?e():i.current=window.setTimeout(e,n)},closeDropdown:()=>{o(),r===0||r===void 0?t():a.current=window.setTimeout(t,r)}}}var uf={root:`m_9814e45f`},df={zIndex:A(`modal`)},ff=H((e,{gradient:t,color:n,backgroundOpacity:r,blur:i,radius:a,zIndex:o})=>({root:{"--overlay-bg":t||(n!==void 0||r!==void 0)&&pn(n||`#000`,r??.6)||void 0,"--overlay-filter":i?`blur(${g(i)})`:void 0,"--overlay-radius":a===void 0?void 0:F(a),"--overlay-z-index":o?.toString()}})),pf=oa(e=>{let t=W(`Overlay`,df,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,fixed:c,center:l,children:u,radius:d,zIndex:f,gradient:p,blur:m,color:h,backgroundOpacity:g,mod:_,attributes:v,...y}=t,b=G({name:`Overlay`,props:t,classes:uf,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:v,vars:s,varsResolver:ff});return U.jsx(q,{...b(`root`),mod:[{center:l,fixed:c},_],...y,children:u})});pf.classes=uf,pf.varsResolver=ff,pf.displayName=`@mantine/core/Overlay`;function mf(e){let t=document.createElement(`div`);return t.setAttribute(`data-portal`,`true`),typeof e.className==`string`&&t.classList.add(...e.className.split(` `).filter(Boolean)),typeof e.style==`object`&&Object.assign(t.style,e.style),typeof e.id==`string`&&t.setAttribute(`id`,e.id),t}var hf=null;function gf({target:e,reuseTargetNode:t,...n}){if(e)return typeof e==`string`?document.querySelector(e)||mf(n):e;if(t){if(hf){if(document.body.contains(hf))return hf;hf=null}let e=document.querySelector(`[data-mantine-shared-portal-node]`);if(e)return hf=e,e;let t=mf(n);return t.setAttribute(`data-mantine-shared-portal-node`,`true`),document.body.appendChild(t),hf=t,t}return mf(n)}var _f={reuseTargetNode:!0},vf=K(e=>{let{children:t,target:n,reuseTargetNode:r,ref:i,...a}=W(`Portal`,_f,e),[o,s]=S.useState(null);return le(()=>{let e=null,t=null,o=()=>!n&&!document.body?!1:(e=gf({target:n,reuseTargetNode:r,...a}),!n&&!r&&document.body.appendChild(e),t?.disconnect(),rt(i,e),s(e),!0);return o()||(s(null),(t=new MutationObserver(o)).observe(document.documentElement,{childList:!0})),()=>{t?.disconnect(),!n&&!r&&e?.remove()}},[n]),o?hl.createPortal(U.jsx(U.Fragment,{children:t}),o):null});vf.displayName=`@mantine/core/Portal`;var yf=K(({withinPortal:e=!0,children:t,...n})=>Cn()===`test`||!e?U.jsx(U.Fragment,{children:t}):U.jsx(vf,{...n,children:t}));yf.displayName=`@mantine/core/OptionalPortal`;var bf=e=>({in:{opacity:1,transform:`scale(1)`},out:{opacity:0,transform:`scale(.9) translateY(${e===`bottom`?10:-10}px)`},transitionProperty:`transform, opacity`}),xf={fade:{in:{opacity:1},out:{opacity:0},transitionProperty:`opacity`},"fade-up":{in:{opacity:1,transform:`translateY(0)`},out:{opacity:0,transform:`translateY(30px)`},transitionProperty:`opacity, transform`},"fade-down":{in:{opacity:1,transform:`translateY(0)`},out:{opacity:0,transform:`translateY(-30px)`},transitionProperty:`opacity, transform`},"fade-left":{in:{opacity:1,transform:`translateX(0)`},out:{opacity:0,transform:`translateX(30px)`},transitionProperty:`opacity, transform`},"fade-right":{in:{opacity:1,transform:`translateX(0)`},out:{opacity:0,transform:`translateX(-30px)`},transitionProperty:`opacity, transform`},scale:{in:{opacity:1,transform:`scale(1)`},out:{opacity:0,transform:`scale(0)`},common:{transformOrigin:`top`},transitionProperty:`transform, opacity`},"scale-y":{in:{opacity:1,transform:`scaleY(1)`},out:{opacity:0,transform:`scaleY(0)`},common:{transformOrigin:`top`},transitionProperty:`transform, opacity`},"scale-x":{in:{opacity:1,transform:`scaleX(1)`},out:{opacity:0,transform:`scaleX(0)`},common:{transformOrigin:`left`},transitionProperty:`transform, opacity`},"skew-up":{in:{opacity:1,transform:`translateY(0) skew(0deg, 0deg)`},out:{opacity:0,transform:`translateY(-20px) skew(-10deg, -5deg)`},common:{transformOrigin:`top`},transitionProperty:`transform, opacity`},"skew-down":{in:{opacity:1,transform:`translateY(0) skew(0deg, 0deg)`},out:{opacity:0,transform:`translateY(20px) skew(-10deg, -5deg)`},common:{transformOrigin:`bottom`},transitionProperty:`transform, opacity`},"rotate-left":{in:{opacity:1,transform:`translateY(0) rotate(0deg)`},out:{opacity:0,transform:`translateY(20px) rotate(-5deg)`},common:{transformOrigin:`bottom`},transitionProperty:`transform, opacity`},"rotate-right":{in:{opacity:1,transform:`translateY(0) rotate(0deg)`},out:{opacity:0,transform:`translateY(20px) rotate(5deg)`},common:{transformOrigin:`top`},transitionProperty:`transform, opacity`},"slide-down":{in:{opacity:1,transform:`translateY(0)`},out:{opacity:0,transform:`translateY(-100%)`},common:{transformOrigin:`top`},transitionProperty:`transform, opacity`},"slide-up":{in:{opacity:1,transform:`translateY(0)`},out:{opacity:0,transform:`translateY(100%)`},common:{transformOrigin:`bottom`},transitionProperty:`transform, opacity`},"slide-left":{in:{opacity:1,transform:`translateX(0)`},out:{opacity:0,transform:`translateX(100%)`},common:{transformOrigin:`left`},transitionProperty:`transform, opacity`},"slide-right":{in:{opacity:1,transform:`translateX(0)`},out:{opacity:0,transform:`translateX(-100%)`},common:{transformOrigin:`right`},transitionProperty:`transform, opacity`},pop:{...bf(`bottom`),common:{transformOrigin:`center center`}},"pop-bottom-left":{...bf(`bottom`),common:{transformOrigin:`bottom left`}},"pop-bottom-right":{...bf(`bottom`),common:{transformOrigin:`bottom right`}},"pop-top-left":{...bf(`top`),common:{transformOrigin:`top left`}},"pop-top-right":{...bf(`top`),common:{transformOrigin:`top right`}}},Sf={entering:`in`,entered:`in`,exiting:`out`,exited:`out`,"pre-exiting":`out`,"pre-entering":`out`};function Cf({transition:e,state:t,duration:n,timingFunction:r}){let i={WebkitBackfaceVisibility:`hidden`,transitionDuration:`${n}ms`,transitionTimingFunction:r};return typeof e==`string`?e in xf?{transitionProperty:xf[e].transitionProperty,...i,...xf[e].common,...xf[e][Sf[t]]}:{}:{transitionProperty:e.transitionProperty,...i,...e.common,...e[Sf[t]]}}function wf({duration:e,exitDuration:t,timingFunction:n,mounted:r,onEnter:i,onExit:a,onEntered:o,onExited:s,enterDelay:c,exitDelay:l}){let u=dr(),d=st(),f=u.respectReducedMotion?d:!1,[p,m]=S.useState(f?0:e),[h,g]=S.useState(r?`entered`:`exited`),_=S.useRef(-1),v=S.useRef(-1),y=S.useRef(-1);function b(){window.clearTimeout(_.current),window.clearTimeout(v.current),cancelAnimationFrame(y.current),y.current=-1}let x=n=>{b();let r=n?i:a,c=n?o:s,l=f?0:n?e:t;if(m(l),l===0)typeof r==`function`&&r(),typeof c==`function`&&c(),g(n?`entered`:`exited`);else{let e=requestAnimationFrame(()=>{hl.flushSync(()=>{g(n?`pre-entering`:`pre-exiting`)}),y.current===e&&(y.current=requestAnimationFrame(()=>{typeof r==`function`&&r(),g(n?`entering`:`exiting`),_.current=window.setTimeout(()=>{typeof c==`function`&&c(),g(n?`entered`:`exited`)},l)}))});y.current=e}},C=e=>{b(),typeof(e?c:l)==`number`?v.current=window.setTimeout(()=>{x(e)},e?c:l):x(e)};return ce(()=>{C(r)},[r]),S.useEffect(()=>()=>{b()},[]),{transitionDuration:p,transitionStatus:h,transitionTimingFunction:n||`ease`}}function Tf({keepMounted:e,keepMountedMode:t=`activity`,transition:n=`fade`,duration:r=250,exitDuration:i=r,mounted:a,children:o,timingFunction:s=`ease`,onExit:c,onEntered:l,onEnter:u,onExited:d,enterDelay:f,exitDelay:p}){let m=Cn(),{transitionDuration:h,transitionStatus:g,transitionTimingFunction:_}=wf({mounted:a,exitDuration:i,duration:r,timingFunction:s,onExit:c,onEntered:l,onEnter:u,onExited:d,enterDelay:f,exitDelay:p});if(m===`test`)return a?U.jsx(U.Fragment,{children:o({})}):e?o({display:`none`}):null;if(h===0)return e?t===`display-none`?a?U.jsx(U.Fragment,{children:o({})}):o({display:`none`}):U.jsx(S.Activity,{mode:a?`visible`:`hidden`,children:o({})}):a?U.jsx(U.Fragment,{children:o({})}):null;let v=g===`exited`;if(e){let e=o(v?t===`display-none`?{display:`none`}:{}:Cf({transition:n,duration:h,state:g,timingFunction:_}));return t===`display-none`?e:U.jsx(S.Activity,{mode:v?`hidden`:`visible`,children:e})}return v?null:U.jsx(U.Fragment,{children:o(Cf({transition:n,duration:h,state:g,timingFunction:_}))})}Tf.displayName=`@mantine/core/Transition`;var Ef={duration:100,transition:`fade`};function ep(e,t){return{...Ef,...t,...e}}var[tp,np]=w(`Popover component was not found in the tree`);function rp({childProps:e,disabled:t,opened:n,longPressDelay:r=500,setReference:i,open:a}){let o=S.useRef(!1),s=S.useRef(!1),c=S.useRef(null),l=S.useRef(t);l.current=t;let u=(e,t,n)=>{i({getBoundingClientRect:()=>({x:e,y:t,width:0,height:0,top:t,left:e,right:e,bottom:t,toJSON:()=>void 0}),contextElement:n}),a(n)},d=L(e.onMouseDown,e=>{t||e.button===2&&e.stopPropagation()}),f=L(e.onContextMenu,e=>{t||e.defaultPrevented||(e.preventDefault(),s.current||(u(e.clientX,e.clientY,e.currentTarget),o.current&&(s.current=!0)))}),p=ut(e=>{if(l.current||s.current)return;let t=e,n=t.touches[0]??t.changedTouches[0];n&&(u(n.clientX,n.clientY,c.current),s.current=!0)},{threshold:r,events:[`touch`],cancelOnMove:!0,onStart:e=>{o.current=!0,s.current=!1,c.current=e.currentTarget},onFinish:e=>{o.current=!1,s.current=!1,l.current||e.preventDefault()},onCancel:()=>{o.current=!1,s.current=!1}});return{onContextMenu:f,onMouseDown:d,onTouchStart:L(e.onTouchStart,p.onTouchStart),onTouchEnd:L(e.onTouchEnd,p.onTouchEnd),onTouchCancel:L(e.onTouchCancel,p.onTouchCancel),onTouchMove:L(e.onTouchMove,p.onTouchMove),style:t?e.style:{...e.style,WebkitTouchCallout:`none`,WebkitUserSelect:`none`,userSelect:`none`},"data-expanded":n?!0:void 0}}function Y(e){let{children:t,disabled:n,longPressDelay:r}=W(`PopoverContextMenu`,null,e),i=_t(t);if(!i)throw Error(`Popover.ContextMenu component children should be an element or a component that accepts ref. Fragments, strings, numbers and other primitive values are not supported`);let a=np(),o=rp({childProps:i.props,disabled:n||a.disabled,opened:a.opened,longPressDelay:r,setReference:a.reference,open:()=>{a.opened||a.onToggle()}});return S.cloneElement(i,o)}Y.displayName=`@mantine/core/PopoverContextMenu`;function ip({children:e,active:t=!0,refProp:n=`ref`,innerRef:r}){let i=at(tt(t),r),a=_t(e);return a?S.cloneElement(a,{[n]:i}):e}function ap(e){return U.jsx(Ed,{tabIndex:-1,"data-autofocus":!0,...e})}ip.displayName=`@mantine/core/FocusTrap`,ap.displayName=`@mantine/core/FocusTrapInitialFocus`,ip.InitialFocus=ap;function op(e){return e.composedPath().find(e=>e.matches?.(`[data-mantine-escape-popover], [aria-modal="true"]`))}var sp={dropdown:`m_38a85659`,arrow:`m_a31dc6c1`,overlay:`m_3d7bc908`},cp=K(e=>{let t=W(`PopoverDropdown`,null,e),{className:n,style:r,vars:i,children:a,onKeyDownCapture:o,variant:s,classNames:c,styles:l,ref:u,...d}=t,f=np(),{dir:p}=pa(),m=!f.isPositioned&&(f.x!==0||f.y!==0),h=f.opened&&f.keepMounted&&f.keepMountedMode===`display-none`&&m,_=f.arrowPosition===`merge`&&f.withArrow?of({position:f.placement,dir:p}):void 0,v=z({opened:f.opened,shouldReturnFocus:f.returnFocus}),y=f.withRoles?{"aria-labelledby":f.getTargetId(),id:f.getDropdownId(),role:`dialog`,tabIndex:-1}:{},b=at(u,f.floating);return f.disabled?null:U.jsx(yf,{...f.portalProps,withinPortal:f.withinPortal,children:U.jsx(Tf,{mounted:f.opened,...f.transitionProps,transition:f.transitionProps?.transition||`fade`,duration:f.transitionProps?.duration??150,keepMounted:f.keepMounted,keepMountedMode:f.keepMountedMode,exitDuration:typeof f.transitionProps?.exitDuration==`number`?f.transitionProps.exitDuration:f.transitionProps?.duration,children:e=>U.jsx(ip,{active:f.trapFocus&&f.opened&&!h,innerRef:b,children:U.jsxs(q,{...y,...d,variant:s,onKeyDownCapture:M(e=>{let t=op(e.nativeEvent);t&&t!==e.currentTarget||(f.onClose?.(),f.onDismiss?.(),v())},{active:f.opened&&f.closeOnEscape,onKeyDown:o}),"data-mantine-escape-popover":f.opened&&f.closeOnEscape||void 0,"data-position":f.placement,"data-fixed":f.floatingStrategy===`fixed`||void 0,...f.getStyles(`dropdown`,{className:n,props:t,classNames:c,styles:l,style:[{...e,..._,zIndex:f.zIndex,...h?{top:0,left:0,visibility:`hidden`}:{top:f.y??0,left:f.x??0},width:f.width===`target`?void 0:g(f.width),...f.referenceHidden?{display:`none`}:null},f.resolvedStyles?.dropdown,l?.dropdown,r]}),children:[a,U.jsx(sf,{ref:f.arrowRef,arrowX:f.arrowX,arrowY:f.arrowY,visible:f.withArrow,position:f.placement,arrowSize:f.arrowSize,arrowRadius:f.arrowRadius,arrowOffset:f.arrowOffset,arrowPosition:f.arrowPosition,...f.getStyles(`arrow`,{props:t,classNames:c,styles:l})})]})})})})});cp.classes=sp,cp.displayName=`@mantine/core/PopoverDropdown`;var lp={refProp:`ref`,popupType:`dialog`},up=K(e=>{let{children:t,refProp:n,popupType:r,ref:i,...a}=W(`PopoverTarget`,lp,e),o=_t(t);if(!o)throw Error(`Popover.Target component children should be an element or a component that accepts ref. Fragments, strings, numbers and other primitive values are not supported`);let s=a,c=np(),l=at(c.reference,gt(o),i),u=c.withRoles?{"aria-haspopup":r,"aria-expanded":c.opened,"aria-controls":c.opened?c.getDropdownId():void 0,id:c.getTargetId()}:{},d=o.props;return S.cloneElement(o,{...s,...u,...c.targetProps,className:yt(c.targetProps.className,s.className,d.className),[n]:l,...c.controlled?null:{onClick:e=>{c.onToggle(),d.onClick?.(e)}}})});up.displayName=`@mantine/core/PopoverTarget`;function dp(e){if(e===void 0)return{shift:!0,flip:!0};let t={...e};return e.shift===void 0&&(t.shift=!0),e.flip===void 0&&(t.flip=!0),t}function fp(e,t,n,r){let i=dp(e.middlewares),a=[wl(e.offset),nu()];if(i.flip&&!n){let e=typeof i.flip==`boolean`?{}:i.flip,t=r?{fallbackStrategy:`initialPlacement`,...e}:e;a.push(eu(t))}if(i.shift){let t=typeof i.shift==`boolean`?{}:i.shift;a.push(Tl(n=>{let r=n.placement.startsWith(`top`)||n.placement.startsWith(`bottom`);return{limiter:El(),padding:5,...e.width===`target`&&r?{mainAxis:!1}:null,...t}}))}return i.inline&&a.push(typeof i.inline==`boolean`?ru():ru(i.inline)),a.push(iu({element:e.arrowRef,padding:e.arrowOffset})),(i.size||e.width===`target`)&&a.push(tu({...typeof i.size==`boolean`?{}:i.size,apply({rects:n,availableWidth:r,availableHeight:a,...o}){let s=t().refs.floating.current?.style??{};i.size&&(typeof i.size==`object`&&i.size.apply?i.size.apply({rects:n,availableWidth:r,availableHeight:a,...o}):Object.assign(s,{maxWidth:`${r}px`,maxHeight:`${a}px`})),e.width===`target`&&Object.assign(s,{width:`${n.reference.width}px`})}})),e.keepMounted&&e.keepMountedMode===`display-none`&&a.push({name:`dropdownDisplay`,fn:({elements:e})=>({data:{isDisplayNone:e.floating.style.display===`none`}})}),a}function pp(e){let[t,n]=ot({value:e.opened,defaultValue:e.defaultOpened,finalValue:!1,onChange:e.onChange}),r=S.useRef(t),i=S.useRef(!1),[a,o]=S.useState(null),s=e.preventPositionChangeWhenVisible!==!1,c=S.useRef(t);t!==c.current&&(c.current=t,t&&a!==null&&o(null));let l=S.useRef(e.position);e.position!==l.current&&(l.current=e.position,i.current=!1,a!==null&&o(null));let u=S.useCallback(()=>o(null),[]),d=()=>{t&&!e.disabled&&n(!1)},f=()=>{e.disabled||n(!t)},p=dd({open:t,strategy:e.strategy,placement:s?a??e.position:e.position,middleware:fp(e,()=>p,s&&a!==null,s),whileElementsMounted:e.keepMounted?void 0:al}),m=p.isPositioned&&!p.middlewareData.dropdownDisplay?.isDisplayNone,h=S.useRef(p.placement);h.current=p.placement,S.useEffect(()=>{if(!e.keepMounted)return;let n=p.refs.reference.current,r=p.refs.floating.current;if(t&&n&&r)return al(n,r,p.update)},[e.keepMounted,t,p.update,p.elements.reference,p.elements.floating]),le(()=>{if(!t){i.current=!1;return}if(!s||a!==null)return;let e=p.refs.floating.current;if(e&&e.offsetHeight!==0&&e.offsetWidth!==0){if(!i.current){i.current=!0,p.update();let e=requestAnimationFrame(()=>o(h.current));return()=>cancelAnimationFrame(e)}m&&o(p.placement)}},[s,t,m,p.placement,a,p.update]);let g=S.useRef(p.placement);return le(()=>{g.current!==p.placement&&(g.current=p.placement,e.onPositionChange?.(p.placement))},[p.placement]),ce(()=>{t!==r.current&&(t?e.onOpen?.():e.onClose?.()),r.current=t},[t,e.onClose,e.onOpen]),{floating:p,isPositioned:m,controlled:typeof e.opened==`boolean`,opened:t,onClose:d,onToggle:f,resetLockedPlacement:u}}var mp={position:`bottom`,offset:8,transitionProps:{transition:`fade`,duration:150},middlewares:{flip:!0,shift:!0,inline:!1},arrowSize:7,arrowOffset:5,arrowRadius:0,arrowPosition:`side`,closeOnClickOutside:!0,withinPortal:!0,closeOnEscape:!0,trapFocus:!1,withRoles:!0,returnFocus:!1,withOverlay:!1,hideDetached:!0,preventPositionChangeWhenVisible:!0,clickOutsideEvents:[`mousedown`,`touchstart`],clickOutsideCapture:!1,zIndex:A(`popover`),__staticSelector:`Popover`,width:`max-content`},hp=H((e,{radius:t,shadow:n})=>({dropdown:{"--popover-radius":t===void 0?void 0:F(t),"--popover-shadow":te(n)}}));function gp(e){let t=W(`Popover`,mp,e),{children:n,position:r,offset:i,onPositionChange:a,opened:o,transitionProps:s,onExitTransitionEnd:c,onEnterTransitionEnd:l,width:u,middlewares:d,withArrow:f,arrowSize:p,arrowOffset:m,arrowRadius:h,arrowPosition:g,unstyled:_,classNames:v,styles:y,closeOnClickOutside:b,withinPortal:x,portalProps:C,closeOnEscape:w,clickOutsideEvents:T,clickOutsideCapture:E,trapFocus:D,onClose:O,onDismiss:k,onOpen:A,onChange:j,zIndex:M,radius:N,shadow:P,id:F,defaultOpened:I,__staticSelector:ee,withRoles:te,disabled:L,returnFocus:ne,variant:re,keepMounted:ie,keepMountedMode:oe,vars:se,floatingStrategy:ce,withOverlay:le,overlayProps:R,hideDetached:z,attributes:ue,preventPositionChangeWhenVisible:B,...de}=t,fe=G({name:ee,props:t,classes:sp,classNames:v,styles:y,unstyled:_,attributes:ue,rootSelector:`dropdown`,vars:se,varsResolver:hp}),{resolvedStyles:pe}=Tr({classNames:v,styles:y,props:t}),V=S.useRef(null),[me,he]=S.useState(null),[ge,_e]=S.useState(null),{dir:ve}=pa(),ye=Cn(),be=nt(F),xe=pp({middlewares:d,width:u,position:cf(ve,r),offset:typeof i==`number`?i+(f?p/2:0):i,arrowRef:V,arrowOffset:m,onPositionChange:a,opened:o,defaultOpened:I,onChange:j,onOpen:A,onClose:O,onDismiss:k,strategy:ce,disabled:L,preventPositionChangeWhenVisible:B,keepMounted:ie,keepMountedMode:oe});ae(()=>{b&&(xe.onClose(),k?.())},T,[me,ge],!0,E);let Se=S.useCallback(e=>{he(e),xe.floating.refs.setReference(e)},[xe.floating.refs.setReference]),Ce=S.useCallback(e=>{_e(e),xe.floating.refs.setFloating(e)},[xe.floating.refs.setFloating]),we=S.useCallback(()=>{s?.onExited?.(),c?.(),xe.resetLockedPlacement()},[s?.onExited,c,xe.resetLockedPlacement]),Te=S.useCallback(()=>{s?.onEntered?.(),l?.()},[s?.onEntered,l]);return U.jsxs(tp,{value:{returnFocus:ne,disabled:L,controlled:xe.controlled,reference:Se,floating:Ce,x:xe.floating.x,y:xe.floating.y,arrowX:xe.floating?.middlewareData?.arrow?.x,arrowY:xe.floating?.middlewareData?.arrow?.y,opened:xe.opened,isPositioned:xe.isPositioned,arrowRef:V,transitionProps:{...s,onExited:we,onEntered:Te},width:u,withArrow:f,arrowSize:p,arrowOffset:m,arrowRadius:h,arrowPosition:g,placement:xe.floating.placement,trapFocus:D,withinPortal:x,portalProps:C,zIndex:M,radius:N,shadow:P,closeOnEscape:w,onDismiss:k,onClose:xe.onClose,onToggle:xe.onToggle,getTargetId:()=>be,getDropdownId:()=>`${be}-dropdown`,withRoles:te,targetProps:de,__staticSelector:ee,classNames:v,styles:y,unstyled:_,variant:re,keepMounted:ie,keepMountedMode:oe,getStyles:fe,resolvedStyles:pe,floatingStrategy:ce,referenceHidden:z&&ye!==`test`?xe.floating.middlewareData.hide?.referenceHidden:!1},children:[n,le&&U.jsx(Tf,{transition:`fade`,mounted:xe.opened,duration:s?.duration??250,exitDuration:s?.exitDuration??s?.duration??250,children:e=>U.jsx(yf,{withinPortal:x,children:U.jsx(pf,{...R,...fe(`overlay`,{className:R?.className,style:[e,R?.style]})})})})]})}gp.Target=up,gp.Dropdown=cp,gp.ContextMenu=Y,gp.varsResolver=hp,gp.displayName=`@mantine/core/Popover`,gp.extend=e=>e,gp.withProps=e=>{let t=t=>U.jsx(gp,{...e,...t});return t.extend=gp.extend,t.displayName=`WithProps(${gp.displayName})`,t};var _p={root:`m_5ae2e3c`,barsLoader:`m_7a2bd4cd`,bar:`m_870bb79`,"bars-loader-animation":`m_5d2b3b9d`,dotsLoader:`m_4e3f22d7`,dot:`m_870c4af`,"loader-dots-animation":`m_aac34a1`,ovalLoader:`m_b34414df`,"oval-loader-animation":`m_f8e89c4b`},vp=({className:e,...t})=>U.jsxs(q,{component:`span`,className:yt(_p.barsLoader,e),...t,children:[U.jsx(`span`,{className:_p.bar}),U.jsx(`span`,{className:_p.bar}),U.jsx(`span`,{className:_p.bar})]});vp.displayName=`@mantine/core/Bars`;var yp=({className:e,...t})=>U.jsxs(q,{component:`span`,className:yt(_p.dotsLoader,e),...t,children:[U.jsx(`span`,{className:_p.dot}),U.jsx(`span`,{className:_p.dot}),U.jsx(`span`,{className:_p.dot})]});yp.displayName=`@mantine/core/Dots`;var bp=({className:e,...t})=>U.jsx(q,{component:`span`,className:yt(_p.ovalLoader,e),...t});bp.displayName=`@mantine/core/Oval`;var xp={bars:vp,oval:bp,dots:yp},Sp={loaders:xp,type:`oval`},Cp=H((e,{size:t,color:n})=>({root:{"--loader-size":N(t,`loader-size`),"--loader-color":n?ln(n,e):void 0}})),wp=K(e=>{let t=W(`Loader`,Sp,e),{size:n,color:r,type:i,vars:a,className:o,style:s,classNames:c,styles:l,unstyled:u,loaders:d,variant:f,children:p,attributes:m,...h}=t,g=G({name:`Loader`,props:t,classes:_p,className:o,style:s,classNames:c,styles:l,unstyled:u,attributes:m,vars:a,varsResolver:Cp});return p?U.jsx(q,{...g(`root`),...h,children:p}):U.jsx(q,{...g(`root`),component:d[i],variant:f,size:n,...h})});wp.defaultLoaders=xp,wp.classes=_p,wp.varsResolver=Cp,wp.displayName=`@mantine/core/Loader`;var Tp={root:`m_8d3f4000`,icon:`m_8d3afb97`,loader:`m_302b9fb1`,group:`m_1a0f1b21`,groupSection:`m_437b6484`},Ep={orientation:`horizontal`},em=H((e,{borderWidth:t})=>({group:{"--ai-border-width":g(t)}})),tm=K(e=>{let t=W(`ActionIconGroup`,Ep,e),{className:n,style:r,classNames:i,styles:a,unstyled:o,orientation:s,vars:c,borderWidth:l,variant:u,mod:d,attributes:f,...p}=t,m=G({name:`ActionIconGroup`,props:t,classes:Tp,className:n,style:r,classNames:i,styles:a,unstyled:o,attributes:f,vars:c,varsResolver:em,rootSelector:`group`});return U.jsx(q,{...m(`group`),variant:u,mod:[{orientation:s},d],role:`group`,...p})});tm.classes=Tp,tm.varsResolver=em,tm.displayName=`@mantine/core/ActionIconGroup`;var nm=H((e,{radius:t,color:n,gradient:r,variant:i,autoContrast:a,size:o})=>{let s=e.variantColorResolver({color:n||e.primaryColor,theme:e,gradient:r,variant:i||`filled`,autoContrast:a});return{groupSection:{"--section-height":N(o,`section-height`),"--section-padding-x":N(o,`section-padding-x`),"--section-fz":I(o),"--section-radius":t===void 0?void 0:F(t),"--section-bg":n||i?s.background:void 0,"--section-color":s.color,"--section-bd":n||i?s.border:void 0}}}),rm=K(e=>{let t=W(`ActionIconGroupSection`,null,e),{className:n,style:r,classNames:i,styles:a,unstyled:o,vars:s,variant:c,gradient:l,radius:u,autoContrast:d,attributes:f,...p}=t,m=G({name:`ActionIconGroupSection`,props:t,classes:Tp,className:n,style:r,classNames:i,styles:a,unstyled:o,attributes:f,vars:s,varsResolver:nm,rootSelector:`groupSection`});return U.jsx(q,{...m(`groupSection`),variant:c,...p})});rm.classes=Tp,rm.varsResolver=nm,rm.displayName=`@mantine/core/ActionIconGroupSection`;var im=H((e,{size:t,radius:n,variant:r,gradient:i,color:a,autoContrast:o})=>{let s=e.variantColorResolver({color:a||e.primaryColor,theme:e,gradient:i,variant:r||`filled`,autoContrast:o});return{root:{"--ai-size":N(t,`ai-size`),"--ai-radius":n===void 0?void 0:F(n),"--ai-bg":a||r?s.background:void 0,"--ai-hover":a||r?s.hover:void 0,"--ai-hover-color":a||r?s.hoverColor:void 0,"--ai-color":s.color,"--ai-bd":a||r?s.border:void 0}}}),am=oa(e=>{let t=W(`ActionIcon`,null,e),{className:n,unstyled:r,variant:i,classNames:a,styles:o,style:s,loading:c,loaderProps:l,size:u,color:d,radius:f,__staticSelector:p,gradient:m,vars:h,children:g,disabled:_,"data-disabled":v,autoContrast:y,mod:b,attributes:x,...S}=t,C=G({name:[`ActionIcon`,p],props:t,className:n,style:s,classes:Tp,classNames:a,styles:o,unstyled:r,attributes:x,vars:h,varsResolver:im});return U.jsxs(wd,{...C(`root`,{active:!_&&!c&&!v}),"aria-busy":c||void 0,...S,unstyled:r,variant:i,size:u,disabled:_||c,mod:[{loading:c,disabled:_||v},b],children:[typeof c==`boolean`&&U.jsx(Tf,{mounted:c,transition:`slide-down`,duration:150,children:e=>U.jsx(q,{component:`span`,...C(`loader`,{style:e}),"aria-hidden":!0,children:U.jsx(wp,{color:`var(--ai-color)`,size:`calc(var(--ai-size) * 0.55)`,...l})})}),U.jsx(q,{component:`span`,mod:{loading:c},...C(`icon`),children:g})]})});am.classes=Tp,am.varsResolver=im,am.displayName=`@mantine/core/ActionIcon`,am.Group=tm,am.GroupSection=rm;function om({size:e=`var(--cb-icon-size, 70%)`,style:t,...n}){return U.jsx(`svg`,{viewBox:`0 0 15 15`,fill:`none`,xmlns:`http://www.w3.org/2000/svg`,style:{...t,width:e,height:e},...n,children:U.jsx(`path`,{d:`M11.7816 4.03157C12.0062 3.80702 12.0062 3.44295 11.7816 3.2184C11.5571 2.99385 11.193 2.99385 10.9685 3.2184L7.50005 6.68682L4.03164 3.2184C3.80708 2.99385 3.44301 2.99385 3.21846 3.2184C2.99391 3.44295 2.99391 3.80702 3.21846 4.03157L6.68688 7.49999L3.21846 10.9684C2.99391 11.193 2.99391 11.557 3.21846 11.7816C3.44301 12.0061 3.80708 12.0061 4.03164 11.7816L7.50005 8.31316L10.9685 11.7816C11.193 12.0061 11.5571 12.0061 11.7816 11.7816C12.0062 11.557 12.0062 11.193 11.7816 10.9684L8.31322 7.49999L11.7816 4.03157Z`,fill:`currentColor`,fillRule:`evenodd`,clipRule:`evenodd`})})}om.displayName=`@mantine/core/CloseIcon`;var sm={root:`m_86a44da5`,"root--subtle":`m_220c80f2`},cm={variant:`subtle`},lm=H((e,{size:t,radius:n,iconSize:r})=>({root:{"--cb-size":N(t,`cb-size`),"--cb-radius":n===void 0?void 0:F(n),"--cb-icon-size":g(r)}})),um=oa(e=>{let t=W(`CloseButton`,cm,e),{iconSize:n,children:r,vars:i,radius:a,className:o,classNames:s,style:c,styles:l,unstyled:u,"data-disabled":d,disabled:f,variant:p,icon:m,mod:h,attributes:g,__staticSelector:_,...v}=t,y=G({name:_||`CloseButton`,props:t,className:o,style:c,classes:sm,classNames:s,styles:l,unstyled:u,attributes:g,vars:i,varsResolver:lm});return U.jsxs(wd,{...v,unstyled:u,variant:p,disabled:f,mod:[{disabled:f||d},h],...y(`root`,{variant:p,active:!f&&!d}),children:[m||U.jsx(om,{}),r]})});um.classes=sm,um.varsResolver=lm,um.displayName=`@mantine/core/CloseButton`;var dm={root:`m_4081bf90`},fm={preventGrowOverflow:!0,gap:`md`,align:`center`,justify:`flex-start`,wrap:`wrap`},pm=H((e,{grow:t,preventGrowOverflow:n,gap:r,align:i,justify:a,wrap:o},{childWidth:s})=>({root:{"--group-child-width":t&&n?s:void 0,"--group-gap":P(r),"--group-align":i,"--group-justify":a,"--group-wrap":o}})),mm=K(e=>{let t=W(`Group`,fm,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,children:s,gap:c,align:l,justify:u,wrap:d,grow:f,preventGrowOverflow:p,vars:m,variant:h,__size:g,mod:_,attributes:v,...y}=t,b=function(e){return S.Children.toArray(e).filter(Boolean)}(s),x=b.length,C=P(c??`md`),w=G({name:`Group`,props:t,stylesCtx:{childWidth:`calc(${100/x}% - (${C} - ${C} / ${x}))`},className:r,style:i,classes:dm,classNames:n,styles:a,unstyled:o,attributes:v,vars:m,varsResolver:pm});return U.jsx(q,{...w(`root`),variant:h,mod:[{grow:f},_],size:g,...y,children:b})});mm.classes=dm,mm.varsResolver=pm,mm.displayName=`@mantine/core/Group`;var hm,gm=function(e){hm=e},_m=function(){if(hm)return hm;if(typeof __webpack_nonce__<`u`)return __webpack_nonce__},vm=S.createContext({size:`sm`}),ym=K(e=>{let t=W(`InputClearButton`,null,e),{size:n,variant:r,vars:i,classNames:a,styles:o,...s}=t,c=S.use(vm),{resolvedClassNames:l,resolvedStyles:u}=Tr({classNames:a,styles:o,props:t});return U.jsx(um,{variant:r||`transparent`,size:n||c?.size||`sm`,classNames:l,styles:u,__staticSelector:`InputClearButton`,style:{pointerEvents:`all`,background:`var(--input-bg)`,...s.style},...s})});ym.displayName=`@mantine/core/InputClearButton`;var bm={xs:7,sm:8,md:10,lg:12,xl:15};function xm({__clearable:e,__clearSection:t,rightSection:n,__defaultRightSection:r,size:i=`sm`,__clearSectionMode:a=`both`}){let o=e&&t;return a===`rightSection`?n===null?null:n||r:a===`clear`?n===null?null:o||r:o&&(n||r)?U.jsxs(`div`,{"data-combined-clear-section":!0,style:{display:`flex`,gap:2,alignItems:`center`,paddingInlineEnd:bm[i]},children:[o,n||r]}):n===null?null:n||o||r}var Sm=S.createContext({offsetBottom:!1,offsetTop:!1,describedBy:void 0,getStyles:null,inputId:void 0,labelId:void 0}),Cm={wrapper:`m_6c018570`,input:`m_8fb7ebe7`,bottomSection:`m_93f4ed57`,section:`m_82577fc2`,placeholder:`m_88bacfd0`,root:`m_46b77525`,label:`m_8fdc1311`,required:`m_78a94662`,error:`m_8f816625`,success:`m_9d9d40e0`,description:`m_fe47ce59`},wm=H((e,{size:t})=>({description:{"--input-description-size":t===void 0?void 0:`calc(${I(t)} - ${g(2)})`}})),Tm=K(e=>{let t=W(`InputDescription`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,__staticSelector:c,__inheritStyles:l=!0,attributes:u,...d}=W(`InputDescription`,null,t),f=S.use(Sm),p=G({name:[`InputWrapper`,c],props:t,classes:Cm,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:u,rootSelector:`description`,vars:s,varsResolver:wm}),m=l&&f?.getStyles||p;return U.jsx(q,{component:`p`,...m(`description`,f?.getStyles?{className:r,style:i}:void 0),...d})});Tm.classes=Cm,Tm.varsResolver=wm,Tm.displayName=`@mantine/core/InputDescription`;var Em=H((e,{size:t})=>({error:{"--input-error-size":t===void 0?void 0:`calc(${I(t)} - ${g(2)})`}})),eh=K(e=>{let t=W(`InputError`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,attributes:c,__staticSelector:l,__inheritStyles:u=!0,...d}=t,f=G({name:[`InputWrapper`,l],props:t,classes:Cm,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:c,rootSelector:`error`,vars:s,varsResolver:Em}),p=S.use(Sm),m=u&&p?.getStyles||f;return U.jsx(q,{component:`p`,...m(`error`,p?.getStyles?{className:r,style:i}:void 0),...d})});eh.classes=Cm,eh.varsResolver=Em,eh.displayName=`@mantine/core/InputError`;var th={labelElement:`label`},nh=H((e,{size:t})=>({label:{"--input-label-size":I(t),"--input-asterisk-color":void 0}})),rh=K(e=>{let t=W(`InputLabel`,th,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,labelElement:c,required:l,htmlFor:u,onMouseDown:d,children:f,__staticSelector:p,mod:m,attributes:h,...g}=t,_=G({name:[`InputWrapper`,p],props:t,classes:Cm,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:h,rootSelector:`label`,vars:s,varsResolver:nh}),v=S.use(Sm),y=v?.getStyles||_,b=g.component||c,x=typeof b!=`string`||b===`label`;return U.jsxs(q,{...y(`label`,v?.getStyles?{className:r,style:i}:void 0),component:c,htmlFor:x?u:void 0,mod:[{required:l},m],onMouseDown:e=>{d?.(e),!e.defaultPrevented&&e.detail>1&&e.preventDefault()},...g,children:[f,l&&U.jsx(`span`,{...y(`required`),"aria-hidden":!0,children:` *`})]})});rh.classes=Cm,rh.varsResolver=nh,rh.displayName=`@mantine/core/InputLabel`;var ih=K(e=>{let t=W(`InputPlaceholder`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,__staticSelector:c,error:l,mod:u,attributes:d,...f}=t,p=G({name:[`InputPlaceholder`,c],props:t,classes:Cm,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:d,rootSelector:`placeholder`});return U.jsx(q,{...p(`placeholder`),mod:[{error:!!l},u],component:`span`,...f})});ih.classes=Cm,ih.displayName=`@mantine/core/InputPlaceholder`;var ah=H((e,{size:t})=>({success:{"--input-success-size":t===void 0?void 0:`calc(${I(t)} - ${g(2)})`}})),oh=K(e=>{let t=W(`InputSuccess`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,attributes:c,__staticSelector:l,__inheritStyles:u=!0,...d}=t,f=G({name:[`InputWrapper`,l],props:t,classes:Cm,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:c,rootSelector:`success`,vars:s,varsResolver:ah}),p=S.use(Sm),m=u&&p?.getStyles||f;return U.jsx(q,{component:`p`,...m(`success`,p?.getStyles?{className:r,style:i}:void 0),...d})});oh.classes=Cm,oh.varsResolver=ah,oh.displayName=`@mantine/core/InputSuccess`;function sh(e,{hasDescription:t,hasError:n}){let r=e.findIndex(e=>e===`input`),i=e.slice(0,r),a=e.slice(r+1),o=t&&i.includes(`description`)||n&&i.includes(`error`);return{offsetBottom:t&&a.includes(`description`)||n&&a.includes(`error`),offsetTop:o}}var ch={labelElement:`label`,inputContainer:e=>e,inputWrapperOrder:[`label`,`description`,`input`,`error`]},lh=H((e,{size:t})=>({label:{"--input-label-size":I(t),"--input-asterisk-color":void 0},error:{"--input-error-size":t===void 0?void 0:`calc(${I(t)} - ${g(2)})`},success:{"--input-success-size":t===void 0?void 0:`calc(${I(t)} - ${g(2)})`},description:{"--input-description-size":t===void 0?void 0:`calc(${I(t)} - ${g(2)})`}})),uh=K(e=>{let t=W(`InputWrapper`,ch,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,size:c,variant:l,__staticSelector:u,inputContainer:d,inputWrapperOrder:f,label:p,error:m,success:h,description:g,labelProps:_,descriptionProps:v,errorProps:y,successProps:b,labelElement:x,children:C,withAsterisk:w,id:T,required:E,__stylesApiProps:D,mod:O,attributes:k,...A}=t,j=G({name:[`InputWrapper`,u],props:D||t,classes:Cm,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:k,vars:s,varsResolver:lh}),M={size:c,variant:l,__staticSelector:u},N=nt(T),P=typeof w==`boolean`?w:E,F=y?.id||`${N}-error`,I=b?.id||`${N}-success`,ee=v?.id||`${N}-description`,te=N,L=!!m&&typeof m!=`boolean`,ne=!!h&&typeof h!=`boolean`&&!m,re=!!g,ie=L&&f.includes(`error`),ae=ne&&f.includes(`error`),oe=re&&f.includes(`description`),se=`${ie?F:``} ${ae?I:``} ${oe?ee:``}`,ce=se.trim().length>0?se.trim():void 0,le=_?.id||`${N}-label`,R=p&&U.jsx(rh,{labelElement:x,id:le,htmlFor:te,required:P,...M,..._,children:p},`label`),z=re&&U.jsx(Tm,{...v,...M,size:v?.size||M.size,id:v?.id||ee,children:g},`description`),ue=U.jsx(S.Fragment,{children:d(C)},`input`),B=L&&S.createElement(eh,{...y,...M,size:y?.size||M.size,key:`error`,id:y?.id||F},m),de=ne&&S.createElement(oh,{...b,...M,size:b?.size||M.size,key:`success`,id:b?.id||I},h),fe=f.map(e=>{switch(e){case`label`:return R;case`input`:return ue;case`description`:return z;case`error`:return B||de;default:return null}});return U.jsx(Sm,{value:{getStyles:j,describedBy:ce,inputId:te,labelId:R&&f.includes(`label`)?le:void 0,...sh(f,{hasDescription:re,hasError:L||ne})},children:U.jsx(q,{variant:l,size:c,mod:[{error:!!m,success:!!h&&!m},O],id:x===`label`?void 0:T,...j(`root`),...A,children:fe})})});uh.classes=Cm,uh.varsResolver=lh,uh.displayName=`@mantine/core/InputWrapper`;var dh={variant:`default`,leftSectionPointerEvents:`none`,rightSectionPointerEvents:`none`,withAria:!0,withErrorStyles:!0,withSuccessStyles:!0,size:`sm`,loading:!1,loadingPosition:`right`},fh=H((e,t,n)=>({wrapper:{"--input-margin-top":n.offsetTop?`calc(var(--mantine-spacing-xs) / 2)`:void 0,"--input-margin-bottom":n.offsetBottom?`calc(var(--mantine-spacing-xs) / 2)`:void 0,"--input-height":N(t.size,`input-height`),"--input-fz":I(t.size),"--input-radius":t.radius===void 0?void 0:F(t.radius),"--input-left-section-width":t.leftSectionWidth===void 0?void 0:g(t.leftSectionWidth),"--input-right-section-width":t.rightSectionWidth===void 0?void 0:g(t.rightSectionWidth),"--input-padding-y":t.multiline?N(t.size,`input-padding-y`):void 0,"--input-left-section-pointer-events":t.leftSectionPointerEvents,"--input-right-section-pointer-events":t.rightSectionPointerEvents}})),ph=oa(e=>{let t=W(`Input`,dh,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,required:s,__staticSelector:c,__stylesApiProps:l,size:u,wrapperProps:d,error:f,success:p,disabled:m,leftSection:h,leftSectionProps:g,leftSectionWidth:_,rightSection:v,rightSectionProps:y,rightSectionWidth:b,rightSectionPointerEvents:x,leftSectionPointerEvents:C,variant:w,vars:T,pointer:E,multiline:D,radius:O,id:k,withAria:A,withErrorStyles:j,withSuccessStyles:M,mod:N,inputSize:P,attributes:F,__clearSection:I,__clearable:ee,__clearSectionMode:te,__defaultRightSection:L,loading:ne,loadingPosition:re,loaderProps:ie,__bottomSection:ae,__bottomSectionProps:oe,rootRef:se,dir:ce,...le}=t,{styleProps:R,rest:z}=_i(le),ue=S.use(Sm),B={offsetBottom:ue?.offsetBottom,offsetTop:ue?.offsetTop},de=G({name:[`Input`,c],props:l||t,classes:Cm,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:F,stylesCtx:B,rootSelector:`wrapper`,vars:T,varsResolver:fh}),fe=A?{required:s,disabled:m,"aria-invalid":f?!0:void 0,"aria-describedby":ue?.describedBy,id:ue?.inputId||k}:{},pe=ne?U.jsx(wp,{size:re===`left`?`calc(var(--input-left-section-size) / 2)`:`calc(var(--input-right-section-size) / 2)`,...ie}):null,V=ne&&re===`left`?pe:h,me=xm({__clearable:ee,__clearSection:I,rightSection:ne&&re===`right`?pe:v,__defaultRightSection:L,size:u,__clearSectionMode:te});return U.jsx(vm,{value:{size:u||`sm`},children:U.jsxs(q,{ref:se,dir:ce,...de(`wrapper`),...R,...d,mod:[{error:!!f&&j,success:!!p&&!f&&M,pointer:E,disabled:m,multiline:D,withRightSection:!!me,withLeftSection:!!V,withBottomSection:!!ae},N],variant:w,size:u,children:[V&&U.jsx(`div`,{...g,"data-position":`left`,...de(`section`,{className:g?.className,style:g?.style}),children:V}),U.jsx(q,{component:`input`,...z,...fe,required:s,mod:{disabled:m,error:!!f&&j,success:!!p&&!f&&M},variant:w,__size:P,...de(`input`)}),ae&&U.jsx(`div`,{...oe,...de(`bottomSection`,{className:oe?.className,style:oe?.style}),children:ae}),me&&U.jsx(`div`,{...y,"data-position":`right`,...de(`section`,{className:y?.className,style:y?.style}),children:me})]})})});ph.classes=Cm,ph.varsResolver=fh,ph.Wrapper=uh,ph.Label=rh,ph.Error=eh,ph.Success=oh,ph.Description=Tm,ph.Placeholder=ih,ph.ClearButton=ym,ph.displayName=`@mantine/core/Input`;function mh(e,t,n){let r=W([`Input`,`InputWrapper`,e],t,n),{label:i,description:a,error:o,success:s,required:c,classNames:l,styles:u,className:d,unstyled:f,__staticSelector:p,__stylesApiProps:m,errorProps:h,successProps:g,labelProps:_,descriptionProps:v,wrapperProps:y,id:b,size:x,style:S,inputContainer:C,inputWrapperOrder:w,withAsterisk:T,variant:E,vars:D,mod:O,attributes:k,...A}=r,{styleProps:j,rest:M}=_i(A),N={label:i,description:a,error:o,success:s,required:c,classNames:l,className:d,__staticSelector:p,__stylesApiProps:m||r,errorProps:h,successProps:g,labelProps:_,descriptionProps:v,unstyled:f,styles:u,size:x,style:S,inputContainer:C,inputWrapperOrder:w,withAsterisk:T,variant:E,id:b,mod:O,attributes:k,...y};return{...M,classNames:l,styles:u,unstyled:f,wrapperProps:{...N,...j},inputProps:{required:c,classNames:l,styles:u,unstyled:f,size:x,__staticSelector:p,__stylesApiProps:m||r,error:o,success:s,variant:E,id:b,attributes:k}}}var hh={__staticSelector:`InputBase`,withAria:!0,size:`sm`},gh=oa(e=>{let{inputProps:t,wrapperProps:n,...r}=mh(`InputBase`,hh,e);return U.jsx(ph.Wrapper,{...n,children:U.jsx(ph,{...t,...r})})});gh.classes={...ph.classes,...ph.Wrapper.classes},gh.displayName=`@mantine/core/InputBase`;function _h({style:e,size:t=16,...n}){return U.jsx(`svg`,{viewBox:`0 0 15 15`,fill:`none`,xmlns:`http://www.w3.org/2000/svg`,style:{...e,width:g(t),height:g(t),display:`block`},...n,children:U.jsx(`path`,{d:`M3.13523 6.15803C3.3241 5.95657 3.64052 5.94637 3.84197 6.13523L7.5 9.56464L11.158 6.13523C11.3595 5.94637 11.6759 5.95657 11.8648 6.15803C12.0536 6.35949 12.0434 6.67591 11.842 6.86477L7.84197 10.6148C7.64964 10.7951 7.35036 10.7951 7.15803 10.6148L3.15803 6.86477C2.95657 6.67591 2.94637 6.35949 3.13523 6.15803Z`,fill:`currentColor`,fillRule:`evenodd`,clipRule:`evenodd`})})}_h.displayName=`@mantine/core/AccordionChevron`;var vh={root:`m_66836ed3`,wrapper:`m_a5d60502`,body:`m_667c2793`,title:`m_6a03f287`,label:`m_698f4f23`,icon:`m_667f2a6a`,message:`m_7fa78076`,closeButton:`m_87f54839`},yh=H((e,{radius:t,color:n,variant:r,autoContrast:i})=>{let a=e.variantColorResolver({color:n||e.primaryColor,theme:e,variant:r||`light`,autoContrast:i});return{root:{"--alert-radius":t===void 0?void 0:F(t),"--alert-bg":n||r?a.background:void 0,"--alert-color":a.color,"--alert-bd":n||r?a.border:void 0}}}),bh=K(e=>{let t=W(`Alert`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,radius:c,color:l,title:u,children:d,id:f,icon:p,withCloseButton:m,onClose:h,closeButtonLabel:g,variant:_,autoContrast:v,role:y,attributes:b,...x}=t,S=G({name:`Alert`,classes:vh,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:b,vars:s,varsResolver:yh}),C=nt(f),w=u&&`${C}-title`||void 0,T=`${C}-body`;return U.jsx(q,{id:C,...S(`root`,{variant:_}),variant:_,...x,role:y||`alert`,"aria-describedby":d?T:void 0,"aria-labelledby":u?w:void 0,children:U.jsxs(`div`,{...S(`wrapper`),children:[p&&U.jsx(`div`,{...S(`icon`),children:p}),U.jsxs(`div`,{...S(`body`),children:[u&&U.jsx(`div`,{...S(`title`),"data-with-close-button":m||void 0,children:U.jsx(`span`,{id:w,...S(`label`),children:u})}),d&&U.jsx(`div`,{id:T,...S(`message`),"data-variant":_,children:d})]}),m&&U.jsx(um,{...S(`closeButton`),onClick:h,variant:`transparent`,size:16,iconSize:16,"aria-label":g,unstyled:o})]})})});bh.classes=vh,bh.varsResolver=yh,bh.displayName=`@mantine/core/Alert`;var xh={root:`m_b6d8b162`};function Sh(e){if(e===`start`)return`start`;if(e===`end`||e)return`end`}var Ch={inherit:!1},wh=H((e,{variant:t,lineClamp:n,gradient:r,size:i,textWrap:a})=>({root:{"--text-fz":I(i),"--text-lh":ee(i),"--text-gradient":t===`gradient`?fn(r,e):void 0,"--text-line-clamp":typeof n==`number`?n.toString():void 0,"--text-text-wrap":a}})),Th=oa(e=>{let t=W(`Text`,Ch,e),{lineClamp:n,truncate:r,inline:i,inherit:a,gradient:o,span:s,textWrap:c,__staticSelector:l,vars:u,className:d,style:f,classNames:p,styles:m,unstyled:h,variant:g,mod:_,size:v,attributes:y,...b}=t,x=G({name:[`Text`,l],props:t,classes:xh,className:d,style:f,classNames:p,styles:m,unstyled:h,attributes:y,vars:u,varsResolver:wh});return U.jsx(q,{...x(`root`,{focusable:!0}),component:s?`span`:`p`,variant:g,mod:[{truncate:Sh(r),lineClamp:typeof n==`number`,inline:i,inherit:a},_],size:v,...b})});Th.classes=xh,Th.varsResolver=wh,Th.displayName=`@mantine/core/Text`;var Eh={root:`m_849cf0da`},eg={underline:`hover`},tg=oa(e=>{let{underline:t,className:n,unstyled:r,mod:i,...a}=W(`Anchor`,eg,e);return U.jsx(Th,{component:`a`,className:yt({[Eh.root]:!r},n),...a,mod:[{underline:t},i],__staticSelector:`Anchor`,unstyled:r})});tg.classes=Eh,tg.displayName=`@mantine/core/Anchor`;function ng(e){return typeof e==`string`?{value:e,label:e}:typeof e==`object`&&`value`in e&&!(`label`in e)?{value:e.value,label:`${e.value}`,disabled:e.disabled}:typeof e==`object`&&`group`in e?{group:e.group,items:e.items.map(e=>ng(e))}:typeof e==`number`||typeof e==`bigint`||typeof e==`boolean`?{value:e,label:`${e}`}:e}function rg(e){return e?e.map(e=>ng(e)):[]}var ig={dropdown:`m_88b62a41`,search:`m_985517d8`,options:`m_b2821a6e`,option:`m_92253aa5`,empty:`m_2530cd1d`,header:`m_858f94bd`,footer:`m_82b967cb`,group:`m_254f3e4f`,groupLabel:`m_2bb2e9e5`,chevron:`m_2943220b`,optionsDropdownOption:`m_390b5f4`,optionsDropdownCheckIcon:`m_8ee53fc2`,optionsDropdownCheckPlaceholder:`m_a530ee0a`},ag={error:null},og=H((e,{size:t,color:n})=>({chevron:{"--combobox-chevron-size":N(t,`combobox-chevron-size`),"--combobox-chevron-color":n?ln(n,e):void 0}})),sg=K(e=>{let t=W(`ComboboxChevron`,ag,e),{size:n,error:r,style:i,className:a,classNames:o,styles:s,unstyled:c,vars:l,attributes:u,mod:d,...f}=t,p=G({name:`ComboboxChevron`,classes:ig,props:t,style:i,className:a,classNames:o,styles:s,unstyled:c,vars:l,varsResolver:og,attributes:u,rootSelector:`chevron`});return U.jsx(q,{component:`svg`,...f,...p(`chevron`),size:n,viewBox:`0 0 15 15`,fill:`none`,xmlns:`http://www.w3.org/2000/svg`,mod:[`combobox-chevron`,{error:r},d],children:U.jsx(`path`,{d:`M4.93179 5.43179C4.75605 5.60753 4.75605 5.89245 4.93179 6.06819C5.10753 6.24392 5.39245 6.24392 5.56819 6.06819L7.49999 4.13638L9.43179 6.06819C9.60753 6.24392 9.89245 6.24392 10.0682 6.06819C10.2439 5.89245 10.2439 5.60753 10.0682 5.43179L7.81819 3.18179C7.73379 3.0974 7.61933 3.04999 7.49999 3.04999C7.38064 3.04999 7.26618 3.0974 7.18179 3.18179L4.93179 5.43179ZM10.0682 9.56819C10.2439 9.39245 10.2439 9.10753 10.0682 8.93179C9.89245 8.75606 9.60753 8.75606 9.43179 8.93179L7.49999 10.8636L5.56819 8.93179C5.39245 8.75606 5.10753 8.75606 4.93179 8.93179C4.75605 9.10753 4.75605 9.39245 4.93179 9.56819L7.18179 11.8182C7.35753 11.9939 7.64245 11.9939 7.81819 11.8182L10.0682 9.56819Z`,fill:`currentColor`,fillRule:`evenodd`,clipRule:`evenodd`})})});sg.classes=ig,sg.varsResolver=og,sg.displayName=`@mantine/core/ComboboxChevron`;function cg({children:e,role:t,invalid:n,required:r}){let i=S.use(Sm);return i?U.jsx(`div`,{role:t,"aria-labelledby":i.labelId,"aria-describedby":i.describedBy,"aria-invalid":n||void 0,"aria-required":r||void 0,children:e}):U.jsx(U.Fragment,{children:e})}var lg=S.createContext(null),ug={hiddenInputValuesSeparator:`,`},dg=aa((e=>{let{value:t,defaultValue:n,onChange:r,size:i,wrapperProps:a,children:o,readOnly:s,name:c,hiddenInputValuesSeparator:l,hiddenInputProps:u,maxSelectedValues:d,disabled:f,...p}=W(`CheckboxGroup`,ug,e),[m,h]=ot({value:t,defaultValue:n,finalValue:[],onChange:r}),g=e=>{let t=typeof e==`string`||typeof e==`number`||typeof e==`boolean`||typeof e==`bigint`?e:e.currentTarget.value;if(s)return;let n=m.includes(t);!n&&d&&m.length>=d||h(n?m.filter(e=>e!==t):[...m,t])},_=e=>{if(f)return!0;if(!d)return!1;let t=m.includes(e),n=m.length>=d;return!t&&n},v=m.join(l);return U.jsx(lg,{value:{value:m,onChange:g,size:i,isDisabled:_},children:U.jsxs(ph.Wrapper,{size:i,...a,...p,labelElement:`div`,__staticSelector:`CheckboxGroup`,children:[U.jsx(cg,{role:`group`,children:o}),U.jsx(`input`,{type:`hidden`,name:c,value:v,...u})]})})}));dg.classes=ph.Wrapper.classes,dg.displayName=`@mantine/core/CheckboxGroup`;var fg={card:`m_26775b0a`},pg=S.createContext(null),mg={withBorder:!0},hg=H((e,{radius:t})=>({card:{"--card-radius":F(t)}})),gg=K(e=>{let t=W(`CheckboxCard`,mg,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,checked:c,mod:l,withBorder:u,value:d,onClick:f,defaultChecked:p,onChange:m,indeterminate:h,attributes:g,..._}=t,v=G({name:`CheckboxCard`,classes:fg,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:g,vars:s,varsResolver:hg,rootSelector:`card`}),y=S.use(lg),[b,x]=ot({value:typeof c==`boolean`?c:y?y.value.includes(d||``):void 0,defaultValue:p,finalValue:!1,onChange:m});return U.jsx(pg,{value:{checked:b,indeterminate:h},children:U.jsx(wd,{mod:[{"with-border":u,checked:b,indeterminate:h},l],...v(`card`),..._,role:`checkbox`,"aria-checked":h?`mixed`:b,onClick:e=>{f?.(e),y?.onChange(d||``),x(!b)}})})});gg.displayName=`@mantine/core/CheckboxCard`,gg.classes=fg,gg.varsResolver=hg;function _g({size:e,style:t,...n}){let r=e===void 0?t:{width:g(e),height:g(e),...t};return U.jsx(`svg`,{viewBox:`0 0 10 7`,fill:`none`,xmlns:`http://www.w3.org/2000/svg`,style:r,"aria-hidden":!0,...n,children:U.jsx(`path`,{d:`M4 4.586L1.707 2.293A1 1 0 1 0 .293 3.707l3 3a.997.997 0 0 0 1.414 0l5-5A1 1 0 1 0 8.293.293L4 4.586z`,fill:`currentColor`,fillRule:`evenodd`,clipRule:`evenodd`})})}function vg({indeterminate:e,...t}){return e?U.jsx(`svg`,{xmlns:`http://www.w3.org/2000/svg`,fill:`none`,viewBox:`0 0 32 6`,"aria-hidden":!0,...t,children:U.jsx(`rect`,{width:`32`,height:`6`,fill:`currentColor`,rx:`3`})}):U.jsx(_g,{...t})}var yg={indicator:`m_5e5256ee`,icon:`m_1b1c543a`,"indicator--light":`m_193e54c8`,"indicator--outline":`m_76e20374`},bg={icon:vg,variant:`filled`,radius:`sm`},xg=H((e,{radius:t,color:n,size:r,iconColor:i,variant:a,autoContrast:o})=>{let s=cn({color:n||e.primaryColor,theme:e}),c=s.isThemeColor&&s.shade===void 0?`var(--mantine-color-${s.color}-outline)`:s.color,l=a===`light`?e.variantColorResolver({color:n||e.primaryColor,theme:e,variant:`light`,autoContrast:o}):void 0,u=a===`outline`?c:l?l.color:ln(n,e);return{indicator:{"--checkbox-size":N(r,`checkbox-size`),"--checkbox-radius":t===void 0?void 0:F(t),"--checkbox-color":u,"--checkbox-bg":l?.background,"--checkbox-icon-color":i?ln(i,e):l?l.color:yn(o,e)?gn({color:n,theme:e,autoContrast:o}):void 0}}}),Sg=K(e=>{let t=W(`CheckboxIndicator`,bg,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,icon:c,indeterminate:l,radius:u,color:d,iconColor:f,autoContrast:p,checked:m,mod:h,variant:g,disabled:_,attributes:v,...y}=t,b=G({name:`CheckboxIndicator`,classes:yg,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:v,vars:s,varsResolver:xg,rootSelector:`indicator`}),x=S.use(pg),C=typeof l==`boolean`?l:x?.indeterminate,w=typeof m==`boolean`||typeof l==`boolean`?m||l:x?.checked||x?.indeterminate||!1;return U.jsx(q,{...b(`indicator`,{variant:g}),variant:g,mod:[{checked:w,disabled:_},h],...y,children:U.jsx(c,{indeterminate:C,...b(`icon`)})})});Sg.displayName=`@mantine/core/CheckboxIndicator`,Sg.classes=yg,Sg.varsResolver=xg;var Cg={root:`m_5f75b09e`,body:`m_5f6e695e`,labelWrapper:`m_d3ea56bb`,label:`m_8ee546b8`,description:`m_328f68c0`,error:`m_8e8a99cc`},wg=Cg;function Tg({__staticSelector:e,__stylesApiProps:t,className:n,classNames:r,styles:i,unstyled:a,children:o,label:s,description:c,id:l,disabled:u,error:d,size:f,labelPosition:p=`left`,bodyElement:m=`div`,labelElement:h=`label`,variant:g,style:_,vars:v,mod:y,attributes:b,...x}){let S=G({name:e,props:t,className:n,style:_,classes:Cg,classNames:r,styles:i,unstyled:a,attributes:b}),C=c?`${l}-description`:void 0,w=d&&typeof d!=`boolean`?`${l}-error`:void 0;return U.jsx(q,{...S(`root`),__vars:{"--label-fz":I(f),"--label-lh":N(f,`label-lh`)},mod:[{"label-position":p},y],variant:g,size:f,...x,children:U.jsxs(q,{component:m,htmlFor:m===`label`?l:void 0,...S(`body`),children:[o,U.jsxs(`div`,{...S(`labelWrapper`),"data-disabled":u||void 0,children:[s&&U.jsx(q,{component:h,htmlFor:h===`label`?l:void 0,...S(`label`),"data-disabled":u||void 0,children:s}),c&&U.jsx(ph.Description,{id:C,size:f,__inheritStyles:!1,...S(`description`),children:c}),d&&typeof d!=`boolean`&&U.jsx(ph.Error,{id:w,size:f,__inheritStyles:!1,...S(`error`),children:d})]})]})})}Tg.displayName=`@mantine/core/InlineInput`;var Eg={root:`m_bf2d988c`,inner:`m_26062bec`,input:`m_26063560`,icon:`m_bf295423`,"input--light":`m_595ab216`,"input--outline":`m_215c4542`},e_={labelPosition:`right`,icon:vg,withErrorStyles:!0,variant:`filled`,radius:`sm`},t_=H((e,{radius:t,color:n,size:r,iconColor:i,variant:a,autoContrast:o})=>{let s=cn({color:n||e.primaryColor,theme:e}),c=s.isThemeColor&&s.shade===void 0?`var(--mantine-color-${s.color}-outline)`:s.color,l=a===`light`?e.variantColorResolver({color:n||e.primaryColor,theme:e,variant:`light`,autoContrast:o}):void 0,u=a===`outline`?c:l?l.color:ln(n,e);return{root:{"--checkbox-size":N(r,`checkbox-size`),"--checkbox-radius":t===void 0?void 0:F(t),"--checkbox-color":u,"--checkbox-bg":l?.background,"--checkbox-icon-color":i?ln(i,e):l?l.color:yn(o,e)?gn({color:n,theme:e,autoContrast:o}):void 0}}}),n_=K(e=>{let t=W(`Checkbox`,e_,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,color:c,label:l,id:u,size:d,radius:f,wrapperProps:p,checked:m,labelPosition:h,description:g,error:_,disabled:v,variant:y,indeterminate:b,icon:x,rootRef:C,iconColor:w,onChange:T,autoContrast:E,mod:D,attributes:O,readOnly:k,onClick:A,withErrorStyles:j,ref:M,...N}=t,P=S.useRef(null),F=S.use(lg),I=d||F?.size,ee=G({name:`Checkbox`,props:t,classes:Eg,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:O,vars:s,varsResolver:t_}),{styleProps:te,rest:L}=_i(N),ne=nt(u),re=[g?`${ne}-description`:void 0,_&&typeof _!=`boolean`?`${ne}-error`:void 0,L[`aria-describedby`]].filter(Boolean).join(` `)||void 0,ie={checked:F?.value.includes(L.value)??m,onChange:e=>{k||(F?.onChange(typeof L.value==`number`?L.value:e),T?.(e))}},ae=F?.isDisabled?.(L.value)??!1,oe=v||ae;return S.useEffect(()=>{P.current&&(P.current.indeterminate=b||!1,b?P.current.setAttribute(`data-indeterminate`,`true`):P.current.removeAttribute(`data-indeterminate`))},[b]),U.jsx(Tg,{...ee(`root`),__staticSelector:`Checkbox`,__stylesApiProps:t,id:ne,size:I,labelPosition:h,label:l,description:g,error:_,disabled:oe,classNames:n,styles:a,unstyled:o,"data-checked":ie.checked||m||void 0,variant:y,ref:C,mod:D,attributes:O,inert:L.inert,...te,...p,children:U.jsxs(q,{...ee(`inner`),mod:{labelPosition:h},children:[U.jsx(q,{component:`input`,id:ne,ref:at(P,M),mod:{error:!!_,"with-error-styles":j},...ee(`input`,{focusable:!0,variant:y}),...L,...ie,"aria-describedby":re,disabled:oe,inert:L.inert,type:`checkbox`,readOnly:k,onClick:e=>{k&&ie.checked===void 0&&e.preventDefault(),A?.(e)}}),U.jsx(x,{indeterminate:b,...ee(`icon`)})]})})});n_.classes={...Eg,...wg},n_.varsResolver=t_,n_.displayName=`@mantine/core/Checkbox`,n_.Group=dg,n_.Indicator=Sg,n_.Card=gg;var r_={root:`m_347db0ec`,"root--dot":`m_fbd81e3d`,label:`m_5add502a`,section:`m_91fdda9b`},i_=H((e,{radius:t,color:n,gradient:r,variant:i,size:a,autoContrast:o,circle:s})=>{let c=e.variantColorResolver({color:n||e.primaryColor,theme:e,gradient:r,variant:i||`filled`,autoContrast:o});return{root:{"--badge-height":N(a,`badge-height`),"--badge-padding-x":N(a,`badge-padding-x`),"--badge-fz":N(a,`badge-fz`),"--badge-radius":s||t===void 0?void 0:F(t),"--badge-bg":n||i?c.background:void 0,"--badge-color":n||i?c.color:void 0,"--badge-bd":n||i?c.border:void 0,"--badge-dot-color":i===`dot`?ln(n,e):void 0}}}),a_=oa(e=>{let t=W(`Badge`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,radius:c,color:l,gradient:u,leftSection:d,rightSection:f,children:p,variant:m,fullWidth:h,autoContrast:g,circle:_,mod:v,attributes:y,...b}=t,x=G({name:`Badge`,props:t,classes:r_,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:y,vars:s,varsResolver:i_});return U.jsxs(q,{variant:m,mod:[{block:h,circle:_,"with-right-section":!!f,"with-left-section":!!d},v],...x(`root`,{variant:m}),...b,children:[d&&U.jsx(`span`,{...x(`section`),"data-position":`left`,children:d}),U.jsx(`span`,{...x(`label`),children:p}),f&&U.jsx(`span`,{...x(`section`),"data-position":`right`,children:f})]})});a_.classes=r_,a_.varsResolver=i_,a_.displayName=`@mantine/core/Badge`;var o_={root:`m_8b3717df`,breadcrumb:`m_f678d540`,separator:`m_3b8f2208`},s_={separator:`/`},c_=H((e,{separatorMargin:t})=>({root:{"--bc-separator-margin":P(t)}})),l_=K(e=>{let t=W(`Breadcrumbs`,s_,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,children:c,separator:l,separatorMargin:u,attributes:d,...f}=t,p=G({name:`Breadcrumbs`,classes:o_,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:d,vars:s,varsResolver:c_}),m=S.Children.toArray(c).reduce((e,t,n,r)=>{let i=C(t)?S.cloneElement(t,{...p(`breadcrumb`,{className:t.props?.className}),key:n}):S.createElement(`div`,{...p(`breadcrumb`),key:n},t);return e.push(i),n!==r.length-1&&e.push(S.createElement(q,{...p(`separator`),key:`separator-${n}`},l)),e},[]);return U.jsx(q,{...p(`root`),...f,children:m})});l_.classes=o_,l_.varsResolver=c_,l_.displayName=`@mantine/core/Breadcrumbs`;var u_={root:`m_77c9d27d`,inner:`m_80f1301b`,label:`m_811560b9`,section:`m_a74036a`,loader:`m_a25b86ee`,group:`m_80d6d844`,groupSection:`m_70be2a01`},d_={orientation:`horizontal`},f_=H((e,{borderWidth:t})=>({group:{"--button-border-width":g(t)}})),p_=K(e=>{let t=W(`ButtonGroup`,d_,e),{className:n,style:r,classNames:i,styles:a,unstyled:o,orientation:s,vars:c,borderWidth:l,mod:u,attributes:d,...f}=W(`ButtonGroup`,d_,e),p=G({name:`ButtonGroup`,props:t,classes:u_,className:n,style:r,classNames:i,styles:a,unstyled:o,attributes:d,vars:c,varsResolver:f_,rootSelector:`group`});return U.jsx(q,{...p(`group`),mod:[{orientation:s},u],role:`group`,...f})});p_.classes=u_,p_.varsResolver=f_,p_.displayName=`@mantine/core/ButtonGroup`;var m_=H((e,{radius:t,color:n,gradient:r,variant:i,autoContrast:a,size:o})=>{let s=e.variantColorResolver({color:n||e.primaryColor,theme:e,gradient:r,variant:i||`filled`,autoContrast:a});return{groupSection:{"--section-height":N(o,`section-height`),"--section-padding-x":N(o,`section-padding-x`),"--section-fz":o?.includes(`compact`)?I(o.replace(`compact-`,``)):I(o),"--section-radius":t===void 0?void 0:F(t),"--section-bg":n||i?s.background:void 0,"--section-color":s.color,"--section-bd":n||i?s.border:void 0}}}),h_=K(e=>{let t=W(`ButtonGroupSection`,null,e),{className:n,style:r,classNames:i,styles:a,unstyled:o,vars:s,gradient:c,radius:l,autoContrast:u,attributes:d,...f}=t,p=G({name:`ButtonGroupSection`,props:t,classes:u_,className:n,style:r,classNames:i,styles:a,unstyled:o,attributes:d,vars:s,varsResolver:m_,rootSelector:`groupSection`});return U.jsx(q,{...p(`groupSection`),...f})});h_.classes=u_,h_.varsResolver=m_,h_.displayName=`@mantine/core/ButtonGroupSection`;var g_={in:{opacity:1,transform:`translate(-50%, calc(-50% + ${g(1)}))`},out:{opacity:0,transform:`translate(-50%, -200%)`},common:{transformOrigin:`center`},transitionProperty:`transform, opacity`},__=H((e,{radius:t,color:n,gradient:r,variant:i,size:a,justify:o,autoContrast:s})=>{let c=e.variantColorResolver({color:n||e.primaryColor,theme:e,gradient:r,variant:i||`filled`,autoContrast:s});return{root:{"--button-justify":o,"--button-height":N(a,`button-height`),"--button-padding-x":N(a,`button-padding-x`),"--button-fz":a?.includes(`compact`)?I(a.replace(`compact-`,``)):I(a),"--button-radius":t===void 0?void 0:F(t),"--button-bg":n||i?c.background:void 0,"--button-hover":n||i?c.hover:void 0,"--button-color":c.color,"--button-bd":n||i?c.border:void 0,"--button-hover-color":n||i?c.hoverColor:void 0}}}),v_=oa(e=>{let t=W(`Button`,null,e),{style:n,vars:r,className:i,color:a,disabled:o,children:s,leftSection:c,rightSection:l,fullWidth:u,variant:d,radius:f,loading:p,loaderProps:m,gradient:h,classNames:g,styles:_,unstyled:v,"data-disabled":y,autoContrast:b,mod:x,attributes:S,...C}=t,w=G({name:`Button`,props:t,classes:u_,className:i,style:n,classNames:g,styles:_,unstyled:v,attributes:S,vars:r,varsResolver:__}),T=!!c,E=!!l;return U.jsxs(wd,{...w(`root`,{active:!o&&!p&&!y}),unstyled:v,variant:d,disabled:o||p,mod:[{disabled:o||y,loading:p,block:u,"with-left-section":T,"with-right-section":E},x],...C,children:[typeof p==`boolean`&&U.jsx(Tf,{mounted:p,transition:g_,duration:150,children:e=>U.jsx(q,{component:`span`,...w(`loader`,{style:e}),"aria-hidden":!0,children:U.jsx(wp,{color:`var(--button-color)`,size:`calc(var(--button-height) / 1.8)`,...m})})}),U.jsxs(`span`,{...w(`inner`),children:[c&&U.jsx(q,{component:`span`,...w(`section`),mod:{position:`left`},children:c}),U.jsx(q,{component:`span`,mod:{loading:p},...w(`label`),children:s}),l&&U.jsx(q,{component:`span`,...w(`section`),mod:{position:`right`},children:l})]})]})});v_.classes=u_,v_.varsResolver=__,v_.displayName=`@mantine/core/Button`,v_.Group=p_,v_.GroupSection=h_;var y_={root:`m_4451eb3a`},b_=oa(e=>{let t=W(`Center`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,inline:c,mod:l,attributes:u,...d}=t,f=G({name:`Center`,props:t,classes:y_,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:u,vars:s});return U.jsx(q,{mod:[{inline:c},l],...f(`root`),...d})});b_.classes=y_,b_.displayName=`@mantine/core/Center`;var x_={root:`m_3eebeb36`,label:`m_9e365f20`},S_={orientation:`horizontal`},C_=H((e,{color:t,variant:n,size:r})=>({root:{"--divider-color":t?ln(t,e):void 0,"--divider-border-style":n,"--divider-size":N(r,`divider-size`)}})),w_=K(e=>{let t=W(`Divider`,S_,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,color:c,orientation:l,label:u,labelPosition:d,mod:f,attributes:p,...m}=t,h=G({name:`Divider`,classes:x_,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:p,vars:s,varsResolver:C_});return U.jsx(q,{mod:[{orientation:l,withLabel:!!u},f],role:`separator`,"aria-orientation":l,...h(`root`),...m,children:u&&U.jsx(q,{component:`span`,mod:{position:d},...h(`label`),children:u})})});w_.classes=x_,w_.varsResolver=C_,w_.displayName=`@mantine/core/Divider`;var[T_,E_]=w(`Menu component was not found in the tree`),e1=S.createContext(null);function t1(e){let{value:t,defaultValue:n,onChange:r,children:i}=W(`MenuCheckboxGroup`,null,e),[a,o]=ot({value:t,defaultValue:n,finalValue:[],onChange:r}),s=S.useCallback(e=>{o(a.includes(e)?a.filter(t=>t!==e):[...a,e])},[a,o]);return U.jsx(e1,{value:{values:a,onChange:s},children:i})}t1.displayName=`@mantine/core/MenuCheckboxGroup`;var n1=S.createContext(null);function r1({role:e,checked:t,indicator:n,onSelect:r,color:i,closeMenuOnClick:a,rightSection:o,children:s,disabled:c,dataDisabled:l,className:u,style:d,styles:f,classNames:p,buttonRef:m,others:h}){let g=E_(),_=S.use(n1),v=dr(),{dir:y}=pa(),b=y===`rtl`?`ArrowRight`:`ArrowLeft`,x=S.useRef(null),C=L(h.onClick,()=>{l||(r(),a&&g.closeDropdownImmediately())}),w=L(h.onMouseMove,()=>{if(!g.hasSearch)return;let e=x.current?.closest(`[data-menu-dropdown]`);e&&e.querySelectorAll(`[data-menu-active]`).forEach(t=>{t!==x.current&&t.closest(`[data-menu-dropdown]`)===e&&t.removeAttribute(`data-menu-active`)})}),T=L(h.onKeyDown,e=>{e.key===b&&_&&(_.close(),_.focusParentItem())}),E=i?v.variantColorResolver({color:i,theme:v,variant:`light`}):void 0,D=i?cn({color:i,theme:v}):null,k=g.alignItemsLabels!==`none`||t;return U.jsxs(wd,{onMouseDown:e=>e.preventDefault(),...h,unstyled:g.unstyled,tabIndex:g.menuItemTabIndex,...g.getStyles(`item`,{className:u,style:d,styles:f,classNames:p}),ref:at(x,m),role:e,"aria-checked":t,disabled:c,"aria-disabled":h[`aria-disabled`]??(c||l||void 0),"data-menu-item":!0,"data-checked":t||void 0,"data-disabled":c||l||void 0,"data-mantine-stop-propagation":!0,onClick:C,onMouseMove:w,onKeyDown:O({siblingSelector:`[data-menu-item]:not([data-disabled])`,parentSelector:`[data-menu-dropdown]`,activateOnFocus:!1,loop:g.loop,dir:y,orientation:`vertical`,onKeyDown:T}),__vars:{"--menu-item-color":D?.isThemeColor&&D?.shade===void 0?`var(--mantine-color-${D.color}-6)`:E?.color,"--menu-item-hover":E?.hover},children:[k&&U.jsx(`div`,{...g.getStyles(`itemIndicator`,{styles:f,classNames:p}),"data-checked":t||void 0,children:t?n:null}),s&&U.jsx(`div`,{...g.getStyles(`itemLabel`,{styles:f,classNames:p}),"data-menu-item-label":!0,children:s}),o&&U.jsx(`div`,{...g.getStyles(`itemSection`,{styles:f,classNames:p}),"data-position":`right`,children:o})]})}var i1={dropdown:`m_dc9b7c9f`,label:`m_9bfac126`,divider:`m_efdf90cb`,item:`m_99ac2aa1`,search:`m_ef8769b6`,itemLabel:`m_5476e0d3`,itemIndicator:`m_8395186e`,itemSection:`m_8b75e504`,chevron:`m_b85b0bed`},a1=K(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,color:o,closeMenuOnClick:s,rightSection:c,children:l,disabled:u,"data-disabled":d,value:f,checked:p,defaultChecked:m,onChange:h,checkIcon:g,ref:_,...v}=W(`MenuCheckboxItem`,null,e),y=E_(),b=S.use(e1),x=b&&f!==void 0?b.values.includes(f):void 0,[C,w]=ot({value:p??x,defaultValue:m,finalValue:!1,onChange:h}),T=g??y.checkIcon??U.jsx(_g,{size:10});return U.jsx(r1,{role:`menuitemcheckbox`,checked:C,indicator:T,onSelect:()=>{h?w(!C):b&&f!==void 0?b.onChange(f):w(!C)},color:o,closeMenuOnClick:s,rightSection:c,disabled:u,dataDisabled:d,className:n,style:r,styles:i,classNames:t,buttonRef:_,others:v,children:l})});a1.classes=i1,a1.displayName=`@mantine/core/MenuCheckboxItem`;function o1(e){let{children:t,disabled:n,longPressDelay:r}=W(`MenuContextMenu`,null,e),i=_t(t);if(!i)throw Error(`Menu.ContextMenu component children should be an element or a component that accepts ref. Fragments, strings, numbers and other primitive values are not supported`);let a=E_(),o=np(),s=rp({childProps:i.props,disabled:n||o.disabled,opened:a.opened,longPressDelay:r,setReference:o.reference,open:e=>{a.targetRef.current=e,a.openDropdown()}});return S.cloneElement(i,s)}o1.displayName=`@mantine/core/MenuContextMenu`;var s1=K(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,...o}=W(`MenuDivider`,null,e),s=E_();return U.jsx(q,{...s.getStyles(`divider`,{className:n,style:r,styles:i,classNames:t}),...o})});s1.classes=i1,s1.displayName=`@mantine/core/MenuDivider`;var c1=500;function l1(e){return((e.querySelector(`[data-menu-item-label]`)??e).textContent??``).trim().toLowerCase()}function u1({enabled:e,opened:t,getDropdown:n}){let r=S.useRef({buffer:``,timeoutId:null});return S.useEffect(()=>{if(t&&e)return;let n=r.current;n.timeoutId!==null&&(window.clearTimeout(n.timeoutId),n.timeoutId=null),n.buffer=``},[t,e]),S.useEffect(()=>()=>{let{timeoutId:e}=r.current;e!==null&&window.clearTimeout(e)},[]),t=>{if(!e||t.defaultPrevented||t.ctrlKey||t.metaKey||t.altKey||t.key.length!==1||t.key===` `)return;let i=t.target;if(i&&(i.tagName===`INPUT`||i.tagName===`TEXTAREA`||i.tagName===`SELECT`||i.isContentEditable))return;let a=n();if(!a)return;let o=Array.from(a.querySelectorAll(`[data-menu-item]:not([data-disabled])`)).filter(e=>e.closest(`[data-menu-dropdown]`)===a);if(o.length===0)return;let s=r.current;s.buffer=(s.buffer+t.key).toLowerCase(),s.timeoutId!==null&&window.clearTimeout(s.timeoutId),s.timeoutId=window.setTimeout(()=>{s.buffer=``,s.timeoutId=null},c1);let c=document.activeElement,l=c?o.indexOf(c):-1,u=null;if(s.buffer.length===1||function(e){return e.length>1&&e.split(``).every(t=>t===e[0])}(s.buffer)){let e=s.buffer[0],t=l+1;for(let n=0;n<o.length;n+=1){let r=(t+n)%o.length;if(l1(o[r]).startsWith(e)){u=o[r];break}}}else for(let e=0;e<o.length;e+=1)if(l1(o[e]).startsWith(s.buffer)){u=o[e];break}u&&(t.preventDefault(),u.focus())}}var d1=K(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,onMouseEnter:o,onMouseLeave:s,onKeyDown:c,children:l,ref:u,...d}=W(`MenuDropdown`,null,e),f=E_(),p=f.dropdownRef,m=u1({enabled:!f.hasSearch,opened:f.opened,getDropdown:()=>p.current}),h=L(c,e=>{m(e),e.defaultPrevented||f.hasSearch||(e.key===`ArrowUp`||e.key===`ArrowDown`)&&(e.preventDefault(),p.current?.querySelectorAll(`[data-menu-item]:not(:disabled)`)[0]?.focus())}),g=L(o,()=>(f.trigger===`hover`||f.trigger===`click-hover`)&&f.openDropdown()),_=L(s,()=>(f.trigger===`hover`||f.trigger===`click-hover`)&&f.closeDropdown());return U.jsxs(gp.Dropdown,{...d,onMouseEnter:g,onMouseLeave:_,role:`menu`,"aria-orientation":`vertical`,ref:at(u,p),...f.getStyles(`dropdown`,{className:n,style:r,styles:i,classNames:t,withStaticClass:!1}),tabIndex:-1,"data-menu-dropdown":!0,onKeyDown:h,children:[f.withInitialFocusPlaceholder&&!f.hasSearch&&U.jsx(`div`,{role:`presentation`,tabIndex:-1,"data-autofocus":!0,"data-mantine-stop-propagation":!0,style:{outline:0}}),l]})});d1.classes=i1,d1.displayName=`@mantine/core/MenuDropdown`;var f1=oa(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,color:o,closeMenuOnClick:s,leftSection:c,rightSection:l,children:u,disabled:d,"data-disabled":f,ref:p,...m}=W(`MenuItem`,null,e),h=E_(),g=S.use(n1),_=dr(),{dir:v}=pa(),y=v===`rtl`?`ArrowRight`:`ArrowLeft`,b=S.useRef(null),x=m,C=L(x.onClick,()=>{f||(typeof s==`boolean`?s&&h.closeDropdownImmediately():h.closeOnItemClick&&h.closeDropdownImmediately())}),w=L(x.onMouseMove,()=>{if(!h.hasSearch)return;let e=b.current?.closest(`[data-menu-dropdown]`);e&&e.querySelectorAll(`[data-menu-active]`).forEach(t=>{t!==b.current&&t.closest(`[data-menu-dropdown]`)===e&&t.removeAttribute(`data-menu-active`)})}),T=o?_.variantColorResolver({color:o,theme:_,variant:`light`}):void 0,E=o?cn({color:o,theme:_}):null,D=L(x.onKeyDown,e=>{e.key===y&&g&&(g.close(),g.focusParentItem())});return U.jsxs(wd,{onMouseDown:e=>e.preventDefault(),...m,unstyled:h.unstyled,tabIndex:h.menuItemTabIndex,...h.getStyles(`item`,{className:n,style:r,styles:i,classNames:t}),ref:at(b,p),role:`menuitem`,disabled:d,"aria-disabled":x[`aria-disabled`]??(d||f||void 0),"data-menu-item":!0,"data-disabled":d||f||void 0,"data-mantine-stop-propagation":!0,onClick:C,onMouseMove:w,onKeyDown:O({siblingSelector:`[data-menu-item]:not([data-disabled])`,parentSelector:`[data-menu-dropdown]`,activateOnFocus:!1,loop:h.loop,dir:v,orientation:`vertical`,onKeyDown:D}),__vars:{"--menu-item-color":E?.isThemeColor&&E?.shade===void 0?`var(--mantine-color-${E.color}-6)`:T?.color,"--menu-item-hover":T?.hover},children:[h.alignItemsLabels===`all`&&U.jsx(`div`,{...h.getStyles(`itemIndicator`,{styles:i,classNames:t}),"data-placeholder":!0}),c&&U.jsx(`div`,{...h.getStyles(`itemSection`,{styles:i,classNames:t}),"data-position":`left`,children:c}),u&&U.jsx(`div`,{...h.getStyles(`itemLabel`,{styles:i,classNames:t}),"data-menu-item-label":!0,children:u}),l&&U.jsx(`div`,{...h.getStyles(`itemSection`,{styles:i,classNames:t}),"data-position":`right`,children:l})]})});f1.classes=i1,f1.displayName=`@mantine/core/MenuItem`;var p1=K(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,...o}=W(`MenuLabel`,null,e),s=E_();return U.jsx(q,{...s.getStyles(`label`,{className:n,style:r,styles:i,classNames:t}),...o})});p1.classes=i1,p1.displayName=`@mantine/core/MenuLabel`;var m1=S.createContext(null);function h1(e){let{value:t,defaultValue:n,onChange:r,children:i}=W(`MenuRadioGroup`,null,e),[a,o]=ot({value:t,defaultValue:n,finalValue:null,onChange:r});return U.jsx(m1,{value:{value:a,onChange:e=>o(e)},children:i})}h1.displayName=`@mantine/core/MenuRadioGroup`;function g1({size:e,style:t,...n}){return U.jsx(`svg`,{xmlns:`http://www.w3.org/2000/svg`,fill:`none`,viewBox:`0 0 5 5`,style:{width:g(e),height:g(e),...t},"aria-hidden":!0,...n,children:U.jsx(`circle`,{cx:`2.5`,cy:`2.5`,r:`2.5`,fill:`currentColor`})})}var _1=K(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,color:o,closeMenuOnClick:s,rightSection:c,children:l,disabled:u,"data-disabled":d,value:f,checked:p,onChange:m,checkIcon:h,ref:g,..._}=W(`MenuRadioItem`,null,e),v=E_(),y=S.use(m1),b=p??(y?y.value===f:!1),x=h??v.checkIcon??U.jsx(g1,{size:5});return U.jsx(r1,{role:`menuitemradio`,checked:b,indicator:x,onSelect:()=>{b||(m?m(f):y&&y.onChange(f))},color:o,closeMenuOnClick:s,rightSection:c,disabled:u,dataDisabled:d,className:n,style:r,styles:i,classNames:t,buttonRef:g,others:_,children:l})});_1.classes=i1,_1.displayName=`@mantine/core/MenuRadioItem`;var v1=`[data-menu-item]:not([data-disabled])`,y1=`[data-menu-active]`;function b1(e){return e?.closest(`[data-menu-dropdown]`)}function x1(e){e&&e.querySelectorAll(y1).forEach(t=>{t.closest(`[data-menu-dropdown]`)===e&&t.removeAttribute(`data-menu-active`)})}function S1(e,t){x1(t),e&&(e.setAttribute(`data-menu-active`,`true`),e.scrollIntoView({block:`nearest`}))}function C1(e){return e.findIndex(e=>e.hasAttribute(`data-menu-active`))}var w1={clearSearchOnClose:!0},T1=K(e=>{let{classNames:t,styles:n,onKeyDown:r,onChange:i,size:a,clearSearchOnClose:o,ref:s,...c}=W(`MenuSearch`,w1,e),l=E_(),{dir:u}=pa(),d=S.useRef(null),f=at(s,d),p=S.useRef(i);p.current=i,S.useEffect(()=>l.registerSearch(),[l.registerSearch]),S.useEffect(()=>{o?l.searchExitClearRef.current=()=>{p.current?.({currentTarget:{value:``}})}:l.searchExitClearRef.current=null},[o,l.searchExitClearRef]),S.useEffect(()=>{l.opened||x1(b1(d.current))},[l.opened]);let m=L(i,e=>{x1(b1(e.currentTarget))}),h=L(r,e=>{if(e.defaultPrevented)return;let t=b1(e.currentTarget),n=function(e){return e?Array.from(e.querySelectorAll(v1)).filter(t=>t.closest(`[data-menu-dropdown]`)===e):[]}(t);if(e.key===`ArrowDown`){if(e.preventDefault(),n.length===0)return;let r=C1(n);S1(n[r>=n.length-1?l.loop?0:r:r+1]??null,t)}else if(e.key===`ArrowUp`){if(e.preventDefault(),n.length===0)return;let r=C1(n);S1(n[r<=0?r===-1||l.loop?n.length-1:0:r-1]??null,t)}else if(e.key===`Home`)e.preventDefault(),n.length>0&&S1(n[0],t);else if(e.key===`End`)e.preventDefault(),n.length>0&&S1(n[n.length-1],t);else if(e.key===`Enter`){if(e.nativeEvent.isComposing||e.nativeEvent.keyCode===229)return;let t=n[C1(n)];t&&(e.preventDefault(),t.hasAttribute(`data-sub-menu-item`)?(t.focus(),t.dispatchEvent(new KeyboardEvent(`keydown`,{key:u===`rtl`?`ArrowLeft`:`ArrowRight`,bubbles:!0}))):t.click())}}),g=l.getStyles(`search`);return U.jsx(ph,{"data-autofocus":!0,"data-mantine-stop-propagation":!0,type:`search`,size:a,...c,ref:f,classNames:[{input:g.className},t],styles:[{input:g.style},n],onKeyDown:h,onChange:m,__staticSelector:`Menu`})});T1.classes=i1,T1.displayName=`@mantine/core/MenuSearch`;var E1=K(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,onMouseEnter:o,onMouseLeave:s,onPointerEnter:c,onPointerLeave:l,onKeyDown:u,children:d,ref:f,...p}=W(`MenuSubDropdown`,null,e),m=S.useRef(null),h=E_(),g=S.use(n1),_=u1({enabled:!h.hasSearch,opened:g?.opened??!1,getDropdown:()=>m.current}),v=L(u,e=>{_(e),e.ctrlKey||e.metaKey||e.altKey||e.key.length!==1||e.key===` `||e.stopPropagation()}),y=g?.getFloatingProps({onMouseEnter:o,onMouseLeave:s,onPointerEnter:c,onPointerLeave:l});return U.jsx(gp.Dropdown,{...p,...y,role:`menu`,"aria-orientation":`vertical`,ref:at(f,m,g?.setFloating),...h.getStyles(`dropdown`,{className:n,style:r,styles:i,classNames:t,withStaticClass:!1}),tabIndex:-1,"data-menu-dropdown":!0,onKeyDown:v,children:d})});E1.classes=i1,E1.displayName=`@mantine/core/MenuSubDropdown`;var e0=oa(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,color:o,leftSection:s,rightSection:c,children:l,disabled:u,"data-disabled":d,closeMenuOnClick:f,ref:p,...m}=W(`MenuSubItem`,null,e),h=E_(),g=S.use(n1),_=dr(),{dir:v}=pa(),y=v===`rtl`?`ArrowLeft`:`ArrowRight`,b=v===`rtl`?`ArrowRight`:`ArrowLeft`,x=S.useRef(null),C=m,w=o?_.variantColorResolver({color:o,theme:_,variant:`light`}):void 0,T=o?cn({color:o,theme:_}):null,E=L(C.onKeyDown,e=>{e.key===y&&(g?.open(),g?.focusFirstItem()),e.key===b&&g?.parentContext&&(g.parentContext.close(),g.parentContext.focusParentItem())}),D=L(C.onClick,()=>{!d&&f&&h.closeDropdownImmediately()}),k=L(C.onMouseMove,()=>{if(!h.hasSearch)return;let e=x.current?.closest(`[data-menu-dropdown]`);e&&e.querySelectorAll(`[data-menu-active]`).forEach(t=>{t!==x.current&&t.closest(`[data-menu-dropdown]`)===e&&t.removeAttribute(`data-menu-active`)})}),A=g?.getReferenceProps({onMouseEnter:C.onMouseEnter,onMouseLeave:C.onMouseLeave,onPointerEnter:C.onPointerEnter,onPointerLeave:C.onPointerLeave});return U.jsxs(wd,{onMouseDown:e=>e.preventDefault(),...m,...A,unstyled:h.unstyled,tabIndex:h.menuItemTabIndex,...h.getStyles(`item`,{className:n,style:r,styles:i,classNames:t}),ref:at(x,p,g?.setReference),role:`menuitem`,disabled:u,"aria-disabled":C[`aria-disabled`]??(u||d||void 0),"data-menu-item":!0,"data-sub-menu-item":!0,"data-disabled":u||d||void 0,"data-mantine-stop-propagation":!0,onClick:D,onMouseMove:k,onKeyDown:O({siblingSelector:`[data-menu-item]:not([data-disabled])`,parentSelector:`[data-menu-dropdown]`,activateOnFocus:!1,loop:h.loop,dir:v,orientation:`vertical`,onKeyDown:E}),__vars:{"--menu-item-color":T?.isThemeColor&&T?.shade===void 0?`var(--mantine-color-${T.color}-6)`:w?.color,"--menu-item-hover":w?.hover},children:[h.alignItemsLabels===`all`&&U.jsx(`div`,{...h.getStyles(`itemIndicator`,{styles:i,classNames:t}),"data-placeholder":!0}),s&&U.jsx(`div`,{...h.getStyles(`itemSection`,{styles:i,classNames:t}),"data-position":`left`,children:s}),l&&U.jsx(`div`,{...h.getStyles(`itemLabel`,{styles:i,classNames:t}),"data-menu-item-label":!0,children:l}),U.jsx(`div`,{...h.getStyles(`itemSection`,{styles:i,classNames:t}),"data-position":`right`,children:c||U.jsx(_h,{...h.getStyles(`chevron`),size:14})})]})});e0.classes=i1,e0.displayName=`@mantine/core/MenuSubItem`;function t0({children:e,refProp:t}){if(!C(e))throw Error(`Menu.Sub.Target component children should be an element or a component that accepts ref. Fragments, strings, numbers and other primitive values are not supported`);return E_(),U.jsx(gp.Target,{refProp:t,popupType:`menu`,children:e})}t0.displayName=`@mantine/core/MenuSubTarget`;var n0={offset:0,position:`right-start`,safeAreaPolygon:!0,transitionProps:{duration:0},openDelay:0,middlewares:{shift:{crossAxis:!0}}};function r0(e){let{children:t,closeDelay:n,openDelay:r,position:i,safeAreaPolygon:a,opened:o,onChange:s,...c}=W(`MenuSub`,n0,e),l=nt(),[u,d]=ot({value:o,finalValue:!1,onChange:s}),f=S.use(n1),p=E_(),{dir:m}=pa(),h=cf(m,i),g=f?.registerOpenSub??p.registerOpenSub,_=S.useRef(null),v=S.useCallback(e=>{let t=_.current;return t&&t!==e&&t(),_.current=e,()=>{_.current===e&&(_.current=null)}},[]),y=S.useRef(d);y.current=d;let b=S.useCallback(()=>y.current(!0),[]),x=S.useCallback(()=>y.current(!1),[]);S.useEffect(()=>{if(u)return g(x)},[u,g,x]);let{context:C,refs:w}=dd({placement:h,open:u,onOpenChange:e=>{e?b():x()}}),{getReferenceProps:T,getFloatingProps:E}=hd([Eu(C,{handleClose:a?xd(typeof a==`object`?a:void 0):void 0,delay:{open:r,close:n}})]);return U.jsx(n1,{value:{opened:u,close:x,open:b,focusFirstItem:()=>window.setTimeout(()=>{document.getElementById(`${l}-dropdown`)?.querySelectorAll(`[data-menu-item]:not([data-disabled])`)[0]?.focus()},16),focusParentItem:()=>window.setTimeout(()=>{document.getElementById(l)?.focus()},16),parentContext:f,setReference:w.setReference,setFloating:w.setFloating,getReferenceProps:T,getFloatingProps:E,registerOpenSub:v},children:U.jsx(gp,{opened:u,onChange:e=>e?b():x(),withArrow:!1,id:l,position:i,...c,withinPortal:!1,children:t})})}r0.extend=e=>e,r0.displayName=`@mantine/core/MenuSub`,r0.Target=t0,r0.Dropdown=E1,r0.Item=e0;var i0={refProp:`ref`};function a0(e){let{children:t,refProp:n,...r}=W(`MenuTarget`,i0,e),i=_t(t);if(!i)throw Error(`Menu.Target component children should be an element or a component that accepts ref. Fragments, strings, numbers and other primitive values are not supported`);let a=E_(),o=i.props,s=L(o.onClick,()=>{a.trigger===`click`?a.toggleDropdown():a.trigger===`click-hover`&&(a.setOpenedViaClick(!0),a.opened||a.openDropdown())}),c=L(o.onMouseEnter,()=>(a.trigger===`hover`||a.trigger===`click-hover`)&&a.openDropdown()),l=L(o.onMouseLeave,()=>{(a.trigger===`hover`||a.trigger===`click-hover`&&!a.openedViaClick)&&a.closeDropdown()});return U.jsx(gp.Target,{refProp:n,popupType:`menu`,ref:a.targetRef,...r,children:S.cloneElement(i,{onClick:s,onMouseEnter:c,onMouseLeave:l,"data-expanded":a.opened?!0:void 0})})}a0.displayName=`@mantine/core/MenuTarget`;var o0={trapFocus:!0,returnFocus:!0,closeOnItemClick:!0,withInitialFocusPlaceholder:!0,clickOutsideEvents:[`mousedown`,`touchstart`,`keydown`],loop:!0,trigger:`click`,openDelay:0,closeDelay:100,menuItemTabIndex:-1,alignItemsLabels:`with-indicators`},s0=K(e=>{let t=W(`Menu`,o0,e),{children:n,onOpen:r,onClose:i,opened:a,defaultOpened:o,trapFocus:s,returnFocus:c,onChange:l,closeOnItemClick:u,loop:d,closeOnEscape:f,trigger:p,openDelay:m,closeDelay:h,classNames:g,styles:_,unstyled:v,variant:y,vars:b,menuItemTabIndex:x,keepMounted:C,withInitialFocusPlaceholder:w,attributes:E,onExitTransitionEnd:D,alignItemsLabels:O,checkIcon:k,...A}=t,j=G({name:`Menu`,classes:i1,props:t,classNames:g,styles:_,unstyled:v,attributes:E}),[M,N]=ot({value:a,defaultValue:o,finalValue:!1,onChange:l}),[P,F]=S.useState(!1),I=S.useRef(null),ee=S.useRef(null),te=()=>{N(!1),F(!1),M&&i?.()},L=()=>{N(!0),!M&&r?.()},ne=()=>{M?te():L()},{openDropdown:re,closeDropdown:ie}=lf({open:L,close:te,closeDelay:h,openDelay:m}),ae=S.useRef(null),oe=S.useCallback(e=>{let t=ae.current;return t&&t!==e&&t(),ae.current=e,()=>{ae.current===e&&(ae.current=null)}},[]),se=S.useRef(0),[ce,le]=S.useState(!1),R=S.useCallback(()=>(se.current+=1,se.current===1&&le(!0),()=>{--se.current,se.current===0&&le(!1)}),[]),z=S.useRef(null),ue=()=>{z.current?.(),D?.()},B=e=>function(e,t,n){return n?Array.from(T(n,t)?.querySelectorAll(e)||[]).findIndex(e=>e===n):null}(`[data-menu-item]`,`[data-menu-dropdown]`,e),{resolvedClassNames:de,resolvedStyles:fe}=Tr({classNames:g,styles:_,props:t});return U.jsx(T_,{value:{getStyles:j,opened:M,toggleDropdown:ne,getItemIndex:B,openedViaClick:P,setOpenedViaClick:F,closeOnItemClick:u,closeDropdown:p===`click`?te:ie,openDropdown:p===`click`?L:re,targetRef:I,dropdownRef:ee,closeDropdownImmediately:()=>{let e=ee.current;if(c&&e){let t=e.getRootNode();e.contains(t.activeElement)&&I.current?.focus({preventScroll:!0})}te()},loop:d,trigger:p,unstyled:v,menuItemTabIndex:x,withInitialFocusPlaceholder:w,registerOpenSub:oe,hasSearch:ce,registerSearch:R,searchExitClearRef:z,alignItemsLabels:O,checkIcon:k},children:U.jsx(gp,{returnFocus:c,...A,opened:M,onChange:ne,defaultOpened:o,trapFocus:!C&&s,closeOnEscape:f,__staticSelector:`Menu`,classNames:de,styles:fe,unstyled:v,variant:y,keepMounted:C,onExitTransitionEnd:ue,children:n})})});s0.displayName=`@mantine/core/Menu`,s0.classes=i1,s0.Item=f1,s0.Label=p1,s0.Dropdown=d1,s0.Target=a0,s0.Divider=s1,s0.Search=T1,s0.Sub=r0,s0.CheckboxItem=a1,s0.CheckboxGroup=t1,s0.RadioItem=_1,s0.RadioGroup=h1,s0.ContextMenu=o1;function c0({data:e}){if(function(e){return`group`in e}(e)){let t=e.items.map(e=>U.jsx(c0,{data:e},e.value));return U.jsx(`optgroup`,{label:e.group,children:t})}let{value:t,label:n,...r}=e;return U.jsx(`option`,{value:e.value,...r,children:e.label})}c0.displayName=`@mantine/core/NativeSelectOption`;var l0={size:`sm`,rightSectionPointerEvents:`none`},u0=K(e=>{let{data:t,children:n,size:r,error:i,rightSection:a,unstyled:o,...s}=W([`Input`,`InputWrapper`,`NativeSelect`],l0,e),c=rg(t).map((e,t)=>U.jsx(c0,{data:e},t));return U.jsx(gh,{component:`select`,...s,__staticSelector:`NativeSelect`,size:r,pointer:!0,error:i,unstyled:o,rightSection:a||U.jsx(sg,{size:r,error:i,unstyled:o}),children:n||c})});u0.classes=gh.classes,u0.displayName=`@mantine/core/NativeSelect`;var d0={root:`m_a513464`,icon:`m_a4ceffb`,loader:`m_b0920b15`,body:`m_a49ed24`,title:`m_3feedf16`,description:`m_3d733a3a`,closeButton:`m_919a4d88`},f0={withCloseButton:!0},p0=H((e,{radius:t,color:n})=>({root:{"--notification-radius":t===void 0?void 0:F(t),"--notification-color":n?ln(n,e):void 0}})),m0=K(e=>{let t=W(`Notification`,f0,e),{className:n,color:r,radius:i,loading:a,withCloseButton:o,withBorder:s,title:c,icon:l,children:u,onClose:d,closeButtonProps:f,classNames:p,style:m,styles:h,unstyled:g,vars:_,mod:v,loaderProps:y,role:b,attributes:x,...S}=t,C=G({name:`Notification`,classes:d0,props:t,className:n,style:m,classNames:p,styles:h,unstyled:g,attributes:x,vars:_,varsResolver:p0});return U.jsxs(q,{...C(`root`),mod:[{withIcon:!!l||a,withBorder:s},v],role:b||`alert`,...S,children:[l&&!a&&U.jsx(`div`,{...C(`icon`),children:l}),a&&U.jsx(wp,{size:28,color:r,...C(`loader`),...y}),U.jsxs(`div`,{...C(`body`),children:[c&&U.jsx(`div`,{...C(`title`),children:c}),U.jsx(q,{...C(`description`),mod:{withTitle:!!c},children:u})]}),o&&U.jsx(um,{iconSize:16,color:`gray`,...f,unstyled:g,onClick:e=>{f?.onClick?.(e),d?.()},...C(`closeButton`)})]})});m0.classes=d0,m0.varsResolver=p0,m0.displayName=`@mantine/core/Notification`;var h0={root:`m_f61ca620`,input:`m_ccf8da4c`,innerInput:`m_f2d85dd2`,visibilityToggle:`m_b1072d44`},g0={visibilityToggleIcon:function({reveal:e}){return U.jsx(`svg`,{xmlns:`http://www.w3.org/2000/svg`,viewBox:`0 0 256 256`,style:{width:`var(--psi-icon-size)`,height:`var(--psi-icon-size)`},children:e?U.jsxs(U.Fragment,{children:[U.jsx(`path`,{fill:`none`,d:`M0 0h256v256H0z`}),U.jsx(`path`,{fill:`none`,stroke:`currentColor`,strokeLinecap:`round`,strokeLinejoin:`round`,strokeWidth:`16`,d:`M48 40l160 176M154.91 157.6a40 40 0 01-53.82-59.2M135.53 88.71a40 40 0 0132.3 35.53`}),U.jsx(`path`,{fill:`none`,stroke:`currentColor`,strokeLinecap:`round`,strokeLinejoin:`round`,strokeWidth:`16`,d:`M208.61 169.1C230.41 149.58 240 128 240 128s-32-72-112-72a126 126 0 00-20.68 1.68M74 68.6C33.23 89.24 16 128 16 128s32 72 112 72a118.05 118.05 0 0054-12.6`})]}):U.jsxs(U.Fragment,{children:[U.jsx(`path`,{fill:`none`,d:`M0 0h256v256H0z`}),U.jsx(`path`,{fill:`none`,stroke:`currentColor`,strokeLinecap:`round`,strokeLinejoin:`round`,strokeWidth:`16`,d:`M128 56c-80 0-112 72-112 72s32 72 112 72 112-72 112-72-32-72-112-72z`}),U.jsx(`circle`,{cx:`128`,cy:`128`,r:`40`,fill:`none`,stroke:`currentColor`,strokeLinecap:`round`,strokeLinejoin:`round`,strokeWidth:`16`})]})})},visibilityToggleFocusable:!1,size:`sm`},_0=H((e,{size:t})=>({root:{"--psi-icon-size":N(t,`psi-icon-size`),"--psi-button-size":N(t,`psi-button-size`)}}));function v0(e){let t=S.use(Sm);return U.jsx(`input`,{...e,"aria-describedby":t?.describedBy})}var y0=K(e=>{let t=W([`Input`,`InputWrapper`,`PasswordInput`],g0,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,required:c,error:l,success:u,leftSection:d,disabled:f,id:p,variant:m,inputContainer:h,description:g,label:_,size:v,errorProps:y,successProps:b,descriptionProps:x,labelProps:S,withAsterisk:C,inputWrapperOrder:w,wrapperProps:T,radius:E,rightSection:D,rightSectionWidth:O,rightSectionPointerEvents:k,leftSectionWidth:A,visible:j,defaultVisible:M,onVisibilityChange:N,visibilityToggleIcon:P,visibilityToggleButtonProps:F,visibilityToggleFocusable:I,rightSectionProps:ee,leftSectionProps:te,leftSectionPointerEvents:L,withErrorStyles:ne,withSuccessStyles:re,loading:ie,loadingPosition:ae,loaderProps:oe,mod:se,attributes:ce,dir:le,...R}=t,z=nt(p),[ue,B]=ot({value:j,defaultValue:M,finalValue:!1,onChange:N}),de=()=>B(!ue),fe=G({name:`PasswordInput`,classes:h0,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:ce,vars:s,varsResolver:_0}),{resolvedClassNames:pe,resolvedStyles:V}=Tr({classNames:n,styles:a,props:t}),{styleProps:me,rest:he}=_i(R),ge=y?.id||`${z}-error`,_e=b?.id||`${z}-success`,ve=x?.id||`${z}-description`,ye=U.jsx(am,{...fe(`visibilityToggle`),disabled:f,radius:E,"aria-pressed":ue,tabIndex:I?0:-1,"aria-label":`Toggle password visibility`,...F,variant:F?.variant??`subtle`,color:`gray`,unstyled:o,onTouchEnd:e=>{e.preventDefault(),F?.onTouchEnd?.(e),de()},onMouseDown:e=>{e.preventDefault(),F?.onMouseDown?.(e),de()},onKeyDown:e=>{F?.onKeyDown?.(e),(e.key===` `||e.key===`Enter`)&&(e.preventDefault(),de())},children:U.jsx(P,{reveal:ue})});return U.jsx(ph.Wrapper,{required:c,id:z,label:_,error:l,success:u,description:g,size:v,classNames:pe,styles:V,__staticSelector:`PasswordInput`,__stylesApiProps:t,unstyled:o,withAsterisk:C,inputWrapperOrder:w,inputContainer:h,variant:m,labelProps:{...S,htmlFor:z},descriptionProps:{...x,id:ve},errorProps:{...y,id:ge},successProps:{...b,id:_e},mod:se,attributes:ce,...fe(`root`),...me,...T,children:U.jsx(ph,{component:`div`,dir:le,error:l,success:u,leftSection:d,size:v,classNames:{...pe,input:yt(h0.input,pe?.input)},styles:V,radius:E,disabled:f,__staticSelector:`PasswordInput`,__stylesApiProps:t,rightSectionWidth:O,rightSection:D??ye,variant:m,unstyled:o,leftSectionWidth:A,rightSectionPointerEvents:k||`all`,rightSectionProps:ee,leftSectionProps:te,leftSectionPointerEvents:L,loading:ie,loadingPosition:ae,loaderProps:oe,withAria:!1,withErrorStyles:ne,withSuccessStyles:re,attributes:ce,children:U.jsx(v0,{required:c,"data-invalid":!!l||void 0,"data-with-left-section":!!d||void 0,...fe(`innerInput`),disabled:f,id:z,dir:le,...he,autoComplete:he.autoComplete||`off`,type:ue?`text`:`password`})})})});y0.classes={...gh.classes,...h0},y0.varsResolver=_0,y0.displayName=`@mantine/core/PasswordInput`;var[b0,x0]=w(`Progress.Root component was not found in tree`),S0={root:`m_db6d6462`,section:`m_2242eb65`,"stripes-animation":`m_81a374bd`,"stripes-animation-vertical":`m_e0fb7a86`,label:`m_91e40b74`},C0=K(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,...o}=W(`ProgressLabel`,null,e),s=x0();return U.jsx(q,{...s.getStyles(`label`,{className:n,style:r,classNames:t,styles:i}),...o})});C0.classes=S0,C0.displayName=`@mantine/core/ProgressLabel`;var w0=H((e,{size:t,radius:n,transitionDuration:r})=>({root:{"--progress-size":N(t,`progress-size`),"--progress-radius":n===void 0?void 0:F(n),"--progress-transition-duration":typeof r==`number`?`${r}ms`:void 0}})),T0=K(e=>{let t=W(`ProgressRoot`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,autoContrast:c,transitionDuration:l,orientation:u,attributes:d,mod:f,...p}=t,m=G({name:`Progress`,classes:S0,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:d,vars:s,varsResolver:w0});return U.jsx(b0,{value:{getStyles:m,autoContrast:c},children:U.jsx(q,{mod:[{orientation:u},f],...m(`root`),...p})})});T0.classes=S0,T0.varsResolver=w0,T0.displayName=`@mantine/core/ProgressRoot`;var E0={withAria:!0},ev=K(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,value:o,withAria:s,color:c,striped:l,animated:u,mod:d,...f}=W(`ProgressSection`,E0,e),p=x0(),m=dr(),h=s?{role:`progressbar`,"aria-valuemax":100,"aria-valuemin":0,"aria-valuenow":o,"aria-valuetext":`${o}%`}:{};return U.jsx(q,{...p.getStyles(`section`,{className:n,classNames:t,styles:i,style:r}),...f,...h,mod:[{striped:l||u,animated:u},d],__vars:{"--progress-section-size":`${o}%`,"--progress-section-color":ln(c,m),"--progress-label-color":yn(p.autoContrast,m)?gn({color:c,theme:m,autoContrast:p.autoContrast}):void 0}})});ev.classes=S0,ev.displayName=`@mantine/core/ProgressSection`;var tv=K(e=>{let t=W(`Progress`,null,e),{value:n,classNames:r,styles:i,vars:a,color:o,striped:s,animated:c,"aria-label":l,...u}=t,{resolvedClassNames:d,resolvedStyles:f}=Tr({classNames:r,styles:i,props:t});return U.jsx(T0,{classNames:d,styles:f,vars:a,...u,children:U.jsx(ev,{value:n,color:o,striped:s,animated:c,"aria-label":l})})});tv.classes=S0,tv.displayName=`@mantine/core/Progress`,tv.Section=ev,tv.Root=T0,tv.Label=C0;function nv({offset:e,position:t,defaultOpened:n}){let[r,i]=S.useState(n),a=S.useRef(null),{x:o,y:s,elements:c,refs:l,update:u,placement:d}=dd({placement:t,middleware:[Tl({crossAxis:!0,padding:5,rootBoundary:`document`})]}),f=d.includes(`right`)?e:t.includes(`left`)?e*-1:0,p=d.includes(`bottom`)?e:t.includes(`top`)?e*-1:0,m=S.useCallback(({clientX:e,clientY:t})=>{Number.isFinite(e)&&Number.isFinite(t)&&l.setPositionReference({getBoundingClientRect(){return{width:0,height:0,x:e,y:t,left:e+f,top:t+p,right:e,bottom:t}}})},[c.reference]);return S.useEffect(()=>{if(l.floating.current){let e=a.current;e.addEventListener(`mousemove`,m);let t=fo(l.floating.current);return t.forEach(e=>{e.addEventListener(`scroll`,u)}),()=>{e.removeEventListener(`mousemove`,m),t.forEach(e=>{e.removeEventListener(`scroll`,u)})}}},[c.reference,l.floating.current,u,m,r]),{handleMouseMove:m,x:o,y:s,opened:r,setOpened:i,boundaryRef:a,floating:l.setFloating}}var rv={tooltip:`m_1b3c8819`,arrow:`m_f898399f`},iv={refProp:`ref`,withinPortal:!0,offset:10,position:`right`,zIndex:A(`popover`)},av=H((e,{radius:t,color:n})=>({tooltip:{"--tooltip-radius":t===void 0?void 0:F(t),"--tooltip-bg":n?ln(n,e):void 0,"--tooltip-color":n?`var(--mantine-color-white)`:void 0}})),ov=K(e=>{let t=W(`TooltipFloating`,iv,e),{children:n,refProp:r,withinPortal:i,style:a,className:o,classNames:s,styles:c,unstyled:l,radius:u,color:d,label:f,offset:p,position:m,multiline:h,zIndex:g,disabled:_,defaultOpened:v,variant:y,vars:b,portalProps:x,attributes:C,ref:w,...T}=t,E=dr(),D=G({name:`TooltipFloating`,props:t,classes:rv,className:o,style:a,classNames:s,styles:c,unstyled:l,attributes:C,rootSelector:`tooltip`,vars:b,varsResolver:av}),{handleMouseMove:O,x:k,y:A,opened:j,boundaryRef:M,floating:N,setOpened:P}=nv({offset:p,position:m,defaultOpened:v}),F=_t(n);if(!F)throw Error(`[@mantine/core] Tooltip.Floating component children should be an element or a component that accepts ref, fragments, strings, numbers and other primitive values are not supported`);let I=at(M,gt(F),w),ee=F.props,te=e=>{ee.onMouseEnter?.(e),O(e),P(!0)},L=e=>{ee.onMouseLeave?.(e),P(!1)};return U.jsxs(U.Fragment,{children:[U.jsx(yf,{...x,withinPortal:i,children:U.jsx(q,{...T,...D(`tooltip`,{style:{...na(a,E),zIndex:g,display:!_&&j?`block`:`none`,top:Number.isFinite(A)?Math.round(A):``,left:Number.isFinite(k)?Math.round(k):``}}),variant:y,ref:N,mod:{multiline:h},children:f})}),S.cloneElement(F,{...ee,[r]:I,onMouseEnter:te,onMouseLeave:L})]})});ov.classes=rv,ov.varsResolver=av,ov.displayName=`@mantine/core/TooltipFloating`;var sv=S.createContext({withinGroup:!1}),cv={openDelay:0,closeDelay:0};function lv(e){let{openDelay:t,closeDelay:n,children:r}=W(`TooltipGroup`,cv,e);return U.jsx(sv,{value:{withinGroup:!0},children:U.jsx(rd,{delay:{open:t,close:n},children:r})})}lv.displayName=`@mantine/core/TooltipGroup`,lv.extend=e=>e;function uv(e){if(e===void 0)return{shift:!0,flip:!0};let t={...e};return e.shift===void 0&&(t.shift=!0),e.flip===void 0&&(t.flip=!0),t}function dv(e){let t=uv(e.middlewares),n=[wl(e.offset),nu()];return t.shift&&n.push(Tl(typeof t.shift==`boolean`?{padding:8}:{padding:8,...t.shift})),t.flip&&n.push(typeof t.flip==`boolean`?eu():eu(t.flip)),n.push(iu({element:e.arrowRef,padding:e.arrowOffset})),t.inline?n.push(typeof t.inline==`boolean`?ru():ru(t.inline)):e.inline&&n.push(ru()),n}function fv(e){let[t,n]=S.useState(e.defaultOpened),r=typeof e.opened==`boolean`,i=!e.disabled&&(r?e.opened:t);S.useEffect(()=>{e.disabled&&n(!1)},[e.disabled]);let a=S.use(sv).withinGroup,o=nt(),s=Cn(),c=S.useCallback(e=>{n(e),e&&y(o)},[o]),{x:l,y:u,context:d,refs:f,placement:p,middlewareData:{arrow:{x:m,y:h}={},hide:g}}=dd({strategy:e.strategy,placement:e.position,open:i,onOpenChange:c,middleware:dv(e),whileElementsMounted:al}),{delay:_,currentId:v,setCurrentId:y}=id(d,{id:o}),{getReferenceProps:b,getFloatingProps:x}=hd([Eu(d,{enabled:!e.disabled&&e.events?.hover,delay:a?_:{open:e.openDelay,close:e.closeDelay},mouseOnly:!e.events?.touch,handleClose:e.interactive?xd():null}),pd(d,{enabled:!e.disabled&&e.events?.focus,visibleOnly:!0}),_d(d,{role:`tooltip`}),ld(d,{enabled:e.opened===void 0})]),C=S.useRef(p);le(()=>{C.current!==p&&(C.current=p,e.onPositionChange?.(p))},[p]);let w=i&&v&&v!==o;return{x:l,y:u,arrowX:m,arrowY:h,reference:f.setReference,floating:f.setFloating,getFloatingProps:x,getReferenceProps:b,isGroupPhase:w,opened:i,placement:p,referenceHidden:e.hideDetached&&s!==`test`?g?.referenceHidden:!1}}var pv={position:`top`,refProp:`ref`,withinPortal:!0,arrowSize:4,arrowOffset:5,arrowRadius:0,arrowPosition:`side`,offset:5,transitionProps:{duration:100,transition:`fade`},events:{hover:!0,focus:!1,touch:!1},zIndex:A(`popover`),middlewares:{flip:!0,shift:!0,inline:!1},hideDetached:!0},mv=H((e,{radius:t,color:n,variant:r,autoContrast:i})=>{let a=e.variantColorResolver({theme:e,color:n||e.primaryColor,autoContrast:i,variant:r||`filled`});return{tooltip:{"--tooltip-radius":t===void 0?void 0:F(t),"--tooltip-bg":n?a.background:void 0,"--tooltip-color":n?a.color:void 0}}}),hv=K(e=>{let t=W(`Tooltip`,pv,e),{children:n,position:r,refProp:i,label:a,openDelay:o,closeDelay:s,onPositionChange:c,opened:l,defaultOpened:u,withinPortal:d,radius:f,color:p,classNames:m,styles:h,unstyled:g,style:_,className:v,withArrow:y,arrowSize:b,arrowOffset:x,arrowRadius:C,arrowPosition:w,offset:T,transitionProps:E,multiline:D,events:O,interactive:k,zIndex:A,disabled:j,onClick:M,onMouseEnter:N,onMouseLeave:P,inline:F,variant:I,keepMounted:ee,vars:te,portalProps:L,mod:ne,floatingStrategy:re,middlewares:ie,autoContrast:ae,attributes:oe,target:se,hideDetached:ce,ref:le,...R}=t,{dir:z}=pa(),ue=S.useRef(null),B=fv({position:cf(z,r),closeDelay:s,openDelay:o,onPositionChange:c,opened:l,defaultOpened:u,disabled:j,events:O,interactive:k,arrowRef:ue,arrowOffset:x,offset:typeof T==`number`?T+(y?b/2:0):T,inline:F,strategy:re,middlewares:ie,hideDetached:ce});S.useEffect(()=>{let e=se instanceof HTMLElement?se:typeof se==`string`?document.querySelector(se):se?.current||null;e&&B.reference(e)},[se,B]);let de=G({name:`Tooltip`,props:t,classes:rv,className:v,style:_,classNames:m,styles:h,unstyled:g,attributes:oe,rootSelector:`tooltip`,vars:te,varsResolver:mv}),fe=_t(n);if(!se&&!fe)throw Error(`[@mantine/core] Tooltip component children should be an element or a component that accepts ref, fragments, strings, numbers and other primitive values are not supported`);let pe=de(`tooltip`),V=k&&!j&&!!B.opened,me=w===`merge`&&y?of({position:B.placement,dir:z}):void 0;if(se){let e=ep(E,{duration:100,transition:`fade`});return U.jsx(U.Fragment,{children:U.jsx(yf,{...L,withinPortal:d,children:U.jsx(Tf,{...e,keepMounted:ee,mounted:!j&&!!B.opened,duration:B.isGroupPhase?10:e.duration,children:e=>U.jsxs(q,{...R,"data-fixed":re===`fixed`||void 0,variant:I,mod:[{multiline:D,interactive:V},ne],...pe,...B.getFloatingProps({ref:B.floating,className:pe.className,style:{...pe.style,...e,...me,zIndex:A,top:B.y??0,left:B.x??0,...B.referenceHidden?{display:`none`}:null}}),children:[a,U.jsx(sf,{ref:ue,arrowX:B.arrowX,arrowY:B.arrowY,visible:y,position:B.placement,arrowSize:b,arrowOffset:x,arrowRadius:C,arrowPosition:w,...de(`arrow`)})]})})})})}let he=fe.props,ge=at(B.reference,gt(fe),le),_e=ep(E,{duration:100,transition:`fade`});return U.jsxs(U.Fragment,{children:[U.jsx(yf,{...L,withinPortal:d,children:U.jsx(Tf,{..._e,keepMounted:ee,mounted:!j&&!!B.opened,duration:B.isGroupPhase?10:_e.duration,children:e=>U.jsxs(q,{...R,"data-fixed":re===`fixed`||void 0,variant:I,mod:[{multiline:D,interactive:V},ne],...B.getFloatingProps({ref:B.floating,className:de(`tooltip`).className,style:{...de(`tooltip`).style,...e,...me,zIndex:A,top:B.y??0,left:B.x??0,...B.referenceHidden?{display:`none`}:null}}),children:[a,U.jsx(sf,{ref:ue,arrowX:B.arrowX,arrowY:B.arrowY,visible:y,position:B.placement,arrowSize:b,arrowOffset:x,arrowRadius:C,arrowPosition:w,...de(`arrow`)})]})})}),S.cloneElement(fe,B.getReferenceProps({onClick:M,onMouseEnter:N,onMouseLeave:P,onMouseMove:t.onMouseMove,onPointerDown:t.onPointerDown,onPointerEnter:t.onPointerEnter,...he,className:yt(v,he.className),[i]:ge}))]})});hv.classes=rv,hv.varsResolver=mv,hv.displayName=`@mantine/core/Tooltip`,hv.Floating=ov,hv.Group=lv;function gv(e){if(e!==void 0)return typeof e==`number`?g(e):e}function _v({spacing:e,verticalSpacing:t,cols:n,minColWidth:r,autoRows:i,selector:a}){let o=dr(),s=t===void 0?e:t,c=r!==void 0,u=v({"--sg-spacing-x":P(ne(e)),"--sg-spacing-y":P(ne(s)),"--sg-auto-rows":i,...c?{"--sg-min-col-width":gv(r)}:{"--sg-cols":ne(n)?.toString()}}),d=l(o.breakpoints).reduce((t,r)=>(t[r]||(t[r]={}),typeof e==`object`&&e[r]!==void 0&&(t[r][`--sg-spacing-x`]=P(e[r])),typeof s==`object`&&s[r]!==void 0&&(t[r][`--sg-spacing-y`]=P(s[r])),!c&&typeof n==`object`&&n[r]!==void 0&&(t[r][`--sg-cols`]=n[r]),t),{}),f=function(e,t){let n=e.map(e=>({value:e,px:function(e,t){return e in t?p(t[e]):p(e)}(e,t)}));return n.sort((e,t)=>e.px-t.px),n}(l(d),o.breakpoints).filter(e=>l(d[e.value]).length>0).map(e=>({query:`(min-width: ${o.breakpoints[e.value]})`,styles:d[e.value]}));return U.jsx(hi,{styles:u,media:f,selector:a})}function vv(e){return typeof e==`object`&&e?l(e):[]}function yv({spacing:e,verticalSpacing:t,cols:n,minColWidth:r}){return Array.from(new Set([...vv(e),...vv(t),...r===void 0?vv(n):[]])).sort((e,t)=>p(e)-p(t))}function bv({spacing:e,verticalSpacing:t,cols:n,minColWidth:r,autoRows:i,selector:a}){let o=t===void 0?e:t,s=r!==void 0,c=v({"--sg-spacing-x":P(ne(e)),"--sg-spacing-y":P(ne(o)),"--sg-auto-rows":i,...s?{"--sg-min-col-width":gv(r)}:{"--sg-cols":ne(n)?.toString()}}),l=yv({spacing:e,verticalSpacing:t,cols:n,minColWidth:r}),u=l.reduce((t,r)=>(t[r]||(t[r]={}),typeof e==`object`&&e[r]!==void 0&&(t[r][`--sg-spacing-x`]=P(e[r])),typeof o==`object`&&o[r]!==void 0&&(t[r][`--sg-spacing-y`]=P(o[r])),!s&&typeof n==`object`&&n[r]!==void 0&&(t[r][`--sg-cols`]=n[r]),t),{}),d=l.map(e=>({query:`simple-grid (min-width: ${e})`,styles:u[e]}));return U.jsx(hi,{styles:c,container:d,selector:a})}var xv={container:`m_925c2d2c`,root:`m_2415a157`},Sv={cols:1,spacing:`md`,type:`media`},Cv=K(e=>{let t=W(`SimpleGrid`,Sv,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,cols:c,verticalSpacing:l,spacing:u,type:d,minColWidth:f,autoFlow:p,autoRows:m,attributes:h,...g}=t,_=G({name:`SimpleGrid`,classes:xv,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:h,vars:s}),v=ta(),y=f===void 0?void 0:p||`auto-fill`;return d===`container`?U.jsxs(U.Fragment,{children:[U.jsx(bv,{...t,selector:`.${v}`}),U.jsx(`div`,{..._(`container`),children:U.jsx(q,{..._(`root`,{className:v}),...g,"data-auto-cols":y})})]}):U.jsxs(U.Fragment,{children:[U.jsx(_v,{...t,selector:`.${v}`}),U.jsx(q,{..._(`root`,{className:v}),...g,"data-auto-cols":y})]})});Cv.classes=xv,Cv.displayName=`@mantine/core/SimpleGrid`;var wv={root:`m_6d731127`},Tv={gap:`md`,align:`stretch`,justify:`flex-start`},Ev=H((e,{gap:t,align:n,justify:r})=>({root:{"--stack-gap":P(t),"--stack-align":n,"--stack-justify":r}})),ey=K(e=>{let t=W(`Stack`,Tv,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,align:c,justify:l,gap:u,variant:d,attributes:f,...p}=t,m=G({name:`Stack`,props:t,classes:wv,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:f,vars:s,varsResolver:Ev});return U.jsx(q,{...m(`root`),variant:d,...p})});ey.classes=wv,ey.varsResolver=Ev,ey.displayName=`@mantine/core/Stack`;var ty=K(e=>{let t=W([`Input`,`InputWrapper`,`TextInput`],null,e);return U.jsx(gh,{component:`input`,...t,__staticSelector:`TextInput`})});ty.classes=gh.classes,ty.displayName=`@mantine/core/TextInput`;var ny=[`h1`,`h2`,`h3`,`h4`,`h5`,`h6`],ry=[`xs`,`sm`,`md`,`lg`,`xl`],iy={root:`m_8a5d1357`},ay={order:1},oy=H((e,{order:t,size:n,lineClamp:r,textWrap:i})=>{let a=function(e,t){let n=t===void 0?`h${e}`:t;return ny.includes(n)?{fontSize:`var(--mantine-${n}-font-size)`,fontWeight:`var(--mantine-${n}-font-weight)`,lineHeight:`var(--mantine-${n}-line-height)`}:ry.includes(n)?{fontSize:`var(--mantine-font-size-${n})`,fontWeight:`var(--mantine-h${e}-font-weight)`,lineHeight:`var(--mantine-h${e}-line-height)`}:{fontSize:g(n),fontWeight:`var(--mantine-h${e}-font-weight)`,lineHeight:`var(--mantine-h${e}-line-height)`}}(t||1,n);return{root:{"--title-fw":a.fontWeight,"--title-lh":a.lineHeight,"--title-fz":a.fontSize,"--title-line-clamp":typeof r==`number`?r.toString():void 0,"--title-text-wrap":i}}}),sy=K(e=>{let t=W(`Title`,ay,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,order:s,vars:c,size:l,variant:u,lineClamp:d,textWrap:f,mod:p,attributes:m,...h}=t,g=G({name:`Title`,props:t,classes:iy,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:m,vars:c,varsResolver:oy});return[1,2,3,4,5,6].includes(s)?U.jsx(q,{...g(`root`),component:`h${s}`,variant:u,mod:[{order:s,lineClamp:typeof d==`number`},p],size:l,...h}):null});sy.classes=iy,sy.varsResolver=oy,sy.displayName=`@mantine/core/Title`;var cy=o((e=>{function t(e,t){var n=e.length;for(e.push(t);0<n;){var r=n-1>>>1,a=e[r];if(0<i(a,t))e[r]=t,e[n]=a,n=r;else break}}function n(e){return e.length===0?null:e[0]}function r(e){if(e.length===0)return null;var t=e[0],n=e.pop();if(n!==t){e[0]=n;for(var r=0,a=e.length,o=a>>>1;r<o;){var s=2*(r+1)-1,c=e[s],l=s+1,u=e[l];if(0>i(c,n))l<a&&0>i(u,c)?(e[r]=u,e[l]=n,r=l):(e[r]=c,e[s]=n,r=s);else if(l<a&&0>i(u,n))e[r]=u,e[l]=n,r=l;else break}}return t}function i(e,t){var n=e.sortIndex-t.sortIndex;return n===0?e.id-t.id:n}if(e.unstable_now=void 0,typeof performance==`object`&&typeof performance.now==`function`){var a=performance;e.unstable_now=function(){return a.now()}}else{var o=Date,s=o.now();e.unstable_now=function(){return o.now()-s}}var c=[],l=[],u=1,d=null,f=3,p=!1,m=!1,h=!1,g=!1,_=typeof setTimeout==`function`?setTimeout:null,v=typeof clearTimeout==`function`?clearTimeout:null,y=typeof setImmediate<`u`?setImmediate:null;function b(e){for(var i=n(l);i!==null;){if(i.callback===null)r(l);else if(i.startTime<=e)r(l),i.sortIndex=i.expirationTime,t(c,i);else break;i=n(l)}}function x(e){if(h=!1,b(e),!m){if(n(c)!==null)m=!0,S||(S=!0,O());else{var t=n(l);t!==null&&j(x,t.startTime-e)}}}var S=!1,C=-1,w=5,T=-1;function E(){return g?!0:!(e.unstable_now()-T<w)}function D(){if(g=!1,S){var t=e.unstable_now();T=t;var i=!0;try{e:{m=!1,h&&(h=!1,v(C),C=-1),p=!0;var a=f;try{t:{for(b(t),d=n(c);d!==null&&!(d.expirationTime>t&&E());){var o=d.callback;if(typeof o==`function`){d.callback=null,f=d.priorityLevel;var s=o(d.expirationTime<=t);if(t=e.unstable_now(),typeof s==`function`){d.callback=s,b(t),i=!0;break t}d===n(c)&&r(c),b(t)}else r(c);d=n(c)}if(d!==null)i=!0;else{var u=n(l);u!==null&&j(x,u.startTime-t),i=!1}}break e}finally{d=null,f=a,p=!1}i=void 0}}finally{i?O():S=!1}}}var O;if(typeof y==`function`)O=function(){y(D)};else if(typeof MessageChannel<`u`){var k=new MessageChannel,A=k.port2;k.port1.onmessage=D,O=function(){A.postMessage(null)}}else O=function(){_(D,0)};function j(t,n){C=_(function(){t(e.unstable_now())},n)}e.unstable_IdlePriority=5,e.unstable_ImmediatePriority=1,e.unstable_LowPriority=4,e.unstable_NormalPriority=3,e.unstable_Profiling=null,e.unstable_UserBlockingPriority=2,e.unstable_cancelCallback=function(e){e.callback=null},e.unstable_forceFrameRate=function(e){0>e||125<e?console.error(`forceFrameRate takes a positive int between 0 and 125, forcing frame rates higher than 125 fps is not supported`):w=0<e?Math.floor(1e3/e):5},e.unstable_getCurrentPriorityLevel=function(){return f},e.unstable_next=function(e){switch(f){case 1:case 2:case 3:var t=3;break;default:t=f}var n=f;f=t;try{return e()}finally{f=n}},e.unstable_requestPaint=function(){g=!0},e.unstable_runWithPriority=function(e,t){switch(e){case 1:case 2:case 3:case 4:case 5:break;default:e=3}var n=f;f=e;try{return t()}finally{f=n}},e.unstable_scheduleCallback=function(r,i,a){var o=e.unstable_now();switch(typeof a==`object`&&a?(a=a.delay,a=typeof a==`number`&&0<a?o+a:o):a=o,r){case 1:var s=-1;break;case 2:s=250;break;case 5:s=0x3fffffff;break;case 4:s=1e4;break;default:s=5e3}return s=a+s,r={id:u++,callback:i,priorityLevel:r,startTime:a,expirationTime:s,sortIndex:-1},a>o?(r.sortIndex=a,t(l,r),n(c)===null&&r===n(l)&&(h?(v(C),C=-1):h=!0,j(x,a-o))):(r.sortIndex=s,t(c,r),m||p||(m=!0,S||(S=!0,O()))),r},e.unstable_shouldYield=E,e.unstable_wrapCallback=function(e){var t=f;return function(){var n=f;f=t;try{return e.apply(this,arguments)}finally{f=n}}}})),ly=o(((e,t)=>{t.exports=cy()})),uy=o((e=>{var t=ly(),n=x(),r=ht();function i(e){var t=`https://react.dev/errors/`+e;if(1<arguments.length){t+=`?args[]=`+encodeURIComponent(arguments[1]);for(var n=2;n<arguments.length;n++)t+=`&args[]=`+encodeURIComponent(arguments[n])}return`Minified React error #`+e+`; visit `+t+` for the full message or use the non-minified dev environment for full errors and additional helpful warnings.`}function a(e){for(var t=e,n=t;n&&!n.alternate;)(t=n).flags&4098&&(e=t.return),n=t.return;for(;t.return;)t=t.return;return t.tag===3?e:null}function o(e){if(e.tag===13){var t=e.memoizedState;if(t===null&&(e=e.alternate)!==null&&(t=e.memoizedState),t!==null)return t.dehydrated}return null}function s(e){if(e.tag===31){var t=e.memoizedState;if(t===null&&(e=e.alternate)!==null&&(t=e.memoizedState),t!==null)return t.dehydrated}return null}function c(e){if(a(e)!==e)throw Error(i(188))}function l(e){var t=e.alternate;if(!t){if((t=a(e))===null)throw Error(i(188));return t===e?e:null}for(var n=e,r=t;;){var o=n.return;if(o===null)break;var s=o.alternate;if(s===null){if((r=o.return)!==null){n=r;continue}break}if(o.child===s.child){for(s=o.child;s;){if(s===n)return c(o),e;if(s===r)return c(o),t;s=s.sibling}throw Error(i(188))}if(n.return!==r.return)n=o,r=s;else{for(var l=!1,u=o.child;u;){if(u===n){l=!0,n=o,r=s;break}if(u===r){l=!0,r=o,n=s;break}u=u.sibling}if(!l){for(u=s.child;u;){if(u===n){l=!0,n=s,r=o;break}if(u===r){l=!0,r=s,n=o;break}u=u.sibling}if(!l)throw Error(i(189))}}if(n.alternate!==r)throw Error(i(190))}if(n.tag!==3)throw Error(i(188));return n.stateNode.current===n?e:t}function u(e){var t=e.tag;if(t===5||t===26||t===27||t===6)return e;for(e=e.child;e!==null;){if((t=u(e))!==null)return t;e=e.sibling}return null}function d(e,t,n,r,i,a){for(;e!==null;){if((e.tag===5||e.tag===27||e.tag===6)&&n(e,r,i,a)||(e.tag!==22||e.memoizedState===null)&&(t||e.tag!==5&&e.tag!==27)&&d(e.child,t,n,r,i,a))return!0;e=e.sibling}return!1}function f(e){for(e=e.return;e!==null;){if(e.tag===3||e.tag===5||e.tag===27)return e;e=e.return}return null}function p(e){var t=!1;for(e=e.return;e!==null&&(e.tag===4&&(t=!0),e.tag!==3&&e.tag!==5&&e.tag!==27);)e=e.return;return t}function m(e){var t=[null,null],n=f(e);return n===null||h(t,e,n.child,{foundSelf:!1}),t}function h(e,t,n,r){for(;n!==null;){if(n===t)r.foundSelf=!0;else if(n.tag===5||n.tag===27||n.tag===6){if(r.foundSelf)return e[1]=n,!0;e[0]=n}else if((n.tag!==22||n.memoizedState===null)&&h(e,t,n.child,r))return!0;n=n.sibling}return!1}function g(e){switch(e.tag){case 5:case 27:case 6:return e.stateNode;case 3:return e.stateNode.containerInfo;default:throw Error(i(559))}}var _=null,v=null;function y(e,t,n){return e===n||e===t&&(_=e,!0)}function b(e,t,n){return e===n?(v=e,!1):e===t&&(v!==null&&(_=e),!0)}function S(e){if(e===null)return null;do e=e===null?null:e.return;while(e&&e.tag!==5&&e.tag!==27&&e.tag!==3);return e||null}function C(e,t,n){for(var r=0,i=e;i;i=n(i))r++;i=0;for(var a=t;a;a=n(a))i++;for(;0<r-i;)e=n(e),r--;for(;0<i-r;)t=n(t),i--;for(;r--;){if(e===t||t!==null&&e===t.alternate)return e;e=n(e),t=n(t)}return null}var w=Object.assign,T=Symbol.for(`react.element`),E=Symbol.for(`react.transitional.element`),D=Symbol.for(`react.portal`),O=Symbol.for(`react.fragment`),k=Symbol.for(`react.strict_mode`),A=Symbol.for(`react.profiler`),j=Symbol.for(`react.consumer`),M=Symbol.for(`react.context`),N=Symbol.for(`react.forward_ref`),P=Symbol.for(`react.suspense`),F=Symbol.for(`react.suspense_list`),I=Symbol.for(`react.memo`),ee=Symbol.for(`react.lazy`),te=Symbol.for(`react.activity`),L=Symbol.for(`react.legacy_hidden`),ne=Symbol.for(`react.memo_cache_sentinel`),re=Symbol.for(`react.view_transition`),ie=Symbol.for(`react.recoverable`),ae=Symbol.iterator;function oe(e){return typeof e!=`object`||!e?null:typeof(e=ae&&e[ae]||e[`@@iterator`])==`function`?e:null}var se=Symbol.for(`react.client.reference`);function ce(e){if(e==null)return null;if(typeof e==`function`)return e.$$typeof===se?null:e.displayName||e.name||null;if(typeof e==`string`)return e;switch(e){case O:return`Fragment`;case A:return`Profiler`;case k:return`StrictMode`;case P:return`Suspense`;case F:return`SuspenseList`;case te:return`Activity`;case re:return`ViewTransition`}if(typeof e==`object`)switch(e.$$typeof){case D:return`Portal`;case M:return e.displayName||`Context`;case j:return(e._context.displayName||`Context`)+`.Consumer`;case N:var t=e.render;return e=e.displayName,e||=(e=t.displayName||t.name||``)===``?`ForwardRef`:`ForwardRef(`+e+`)`;case I:return(t=e.displayName||null)===null?ce(e.type)||`Memo`:t;case ee:t=e._payload,e=e._init;try{return ce(e(t))}catch{}}return null}var le=Array.isArray,R=n.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE,z=r.__DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE,ue={pending:!1,data:null,method:null,action:null},B=[],de=-1;function fe(e){return{current:e}}function pe(e){0>de||(e.current=B[de],B[de]=null,de--)}function V(e,t){de++,B[de]=e.current,e.current=t}var me=fe(null),he=fe(null),ge=fe(null),_e=fe(null);function ve(e,t){switch(V(ge,t),V(he,e),V(me,null),t.nodeType){case 9:case 11:e=(e=t.documentElement)&&(e=e.namespaceURI)?ib(e):0;break;default:if(e=t.tagName,t=t.namespaceURI)t=ib(t),e=ab(t,e);else switch(e){case`svg`:e=1;break;case`math`:e=2;break;default:e=0}}pe(me),V(me,e)}function ye(){pe(me),pe(he),pe(ge)}function be(e){var t=e.memoizedState;t!==null&&(_5._currentValue=t.memoizedState,V(_e,e)),t=me.current;var n=ab(t,e.type);t!==n&&(V(he,e),V(me,n))}function xe(e){he.current===e&&(pe(me),pe(he)),_e.current===e&&(pe(_e),_5._currentValue=ue)}var Se,Ce;function we(e){if(Se===void 0)try{throw Error()}catch(e){var t=e.stack.trim().match(/\n( *(at )?)/);Se=t&&t[1]||``,Ce=-1<e.stack.indexOf(`
    at`)?` (<anonymous>)`:-1<e.stack.indexOf(`@`)?`@unknown:0:0`:``}return`
`+Se+e+Ce}var Te=!1;function Ee(e,t){if(!e||Te)return``;Te=!0;var n=Error.prepareStackTrace;Error.prepareStackTrace=void 0;try{var r={DetermineComponentFrameRoot:function(){try{if(t){var n=function(){throw Error()};if(Object.defineProperty(n.prototype,"props",{set:function(){throw Error()}}),typeof Reflect==`object`&&Reflect.construct){try{Reflect.construct(n,[])}catch(e){var r=e}Reflect.construct(e,[],n)}else{try{n.call()}catch(e){r=e}n=!1;try{var i=Object.getOwnPropertyDescriptor(e.prototype,`props`);Object.defineProperty(e.prototype,"props",{configurable:!0,set:function(){throw Error()}}),n=!0,new e}finally{n&&(i===void 0?delete e.prototype.props:Object.defineProperty(e.prototype,"props",i))}}}else{try{throw Error()}catch(e){r=e}(n=e())&&typeof n.catch==`function`&&n.catch(function(){})}}catch(e){if(e&&r&&typeof e.stack==`string`)return[e.stack,r.stack]}return[null,null]}};r.DetermineComponentFrameRoot.displayName=`DetermineComponentFrameRoot`;var i=Object.getOwnPropertyDescriptor(r.DetermineComponentFrameRoot,`name`);i&&i.configurable&&Object.defineProperty(r.DetermineComponentFrameRoot,"name",{value:`DetermineComponentFrameRoot`});var a=r.DetermineComponentFrameRoot(),o=a[0],s=a[1];if(o&&s){var c=o.split(`
`),l=s.split(`
`);for(i=r=0;r<c.length&&!c[r].includes(`DetermineComponentFrameRoot`);)r++;for(;i<l.length&&!l[i].includes(`DetermineComponentFrameRoot`);)i++;if(r===c.length||i===l.length)for(r=c.length-1,i=l.length-1;1<=r&&0<=i&&c[r]!==l[i];)i--;for(;1<=r&&0<=i;r--,i--)if(c[r]!==l[i]){if(r!==1||i!==1)do if(r--,i--,0>i||c[r]!==l[i]){var u=`
`+c[r].replace(` at new `,` at `);return e.displayName&&u.includes(`<anonymous>`)&&(u=u.replace(`<anonymous>`,e.displayName)),u}while(1<=r&&0<=i);break}}}finally{Te=!1,Error.prepareStackTrace=n}return(n=e?e.displayName||e.name:``)?we(n):``}function et(e,t){switch(e.tag){case 26:case 27:case 5:return we(e.type);case 16:return we(`Lazy`);case 13:return e.child!==t&&t!==null?we(`Suspense Fallback`):we(`Suspense`);case 19:return we(`SuspenseList`);case 0:case 15:return Ee(e.type,!1);case 11:return Ee(e.type.render,!1);case 1:return Ee(e.type,!0);case 31:return we(`Activity`);case 30:return we(`ViewTransition`);default:return``}}function tt(e){try{var t=``,n=null;do t+=et(e,n),n=e,e=e.return;while(e);return t}catch(e){return`
Error generating stack: `+e.message+`
`+e.stack}}var nt=Object.prototype.hasOwnProperty,rt=t.unstable_scheduleCallback,it=t.unstable_cancelCallback,at=t.unstable_shouldYield,ot=t.unstable_requestPaint,st=t.unstable_now,ct=t.unstable_getCurrentPriorityLevel,lt=t.unstable_ImmediatePriority,ut=t.unstable_UserBlockingPriority,dt=t.unstable_NormalPriority,ft=t.unstable_LowPriority,pt=t.unstable_IdlePriority,mt=t.log,gt=t.unstable_setDisableYieldValue,_t=null,H=null;function vt(e){if(typeof mt==`function`&&gt(e),H&&typeof H.setStrictMode==`function`)try{H.setStrictMode(_t,e)}catch{}}var yt=Math.clz32?Math.clz32:function(e){return(e>>>=0)==0?32:31-(bt(e)/xt|0)|0},bt=Math.log,xt=Math.LN2,St=256,Ct=262144,wt=4194304;function Tt(e){var t=e&42;if(t!==0)return t;switch(e&-e){case 1:return 1;case 2:return 2;case 4:return 4;case 8:return 8;case 16:return 16;case 32:return 32;case 64:return 64;case 128:return 128;case 256:case 512:case 1024:case 2048:case 4096:case 8192:case 16384:case 32768:case 65536:case 131072:return e&-e;case 262144:case 524288:case 1048576:case 2097152:return e&3932160;case 4194304:case 8388608:case 16777216:case 33554432:return e&62914560;case 67108864:return 67108864;case 0x8000000:return 0x8000000;case 268435456:return 268435456;case 536870912:return 536870912;case 0x40000000:return 0;default:return e}}function Et(e,t,n){var r=e.pendingLanes;if(r===0)return 0;var i=0,a=e.suspendedLanes,o=e.pingedLanes;e=e.warmLanes;var s=r&0x7ffffff;return s===0?(s=r&~a)===0?o===0?n||(n=r&~e)!==0&&(i=Tt(n)):i=Tt(o):i=Tt(s):(r=s&~a)===0?(o&=s)===0?n||(n=s&~e)!==0&&(i=Tt(n)):i=Tt(o):i=Tt(r),i===0?0:t!==0&&t!==i&&(t&a)===0&&(a=i&-i,n=t&-t,a>=n||a===32&&n&4194048)?t:i}function en(e,t){return(e.pendingLanes&~(e.suspendedLanes&~e.pingedLanes)&t)===0}function tn(e,t){t&8&&(t|=t&32);var n=e.entangledLanes;if(n!==0)for(e=e.entanglements,n&=t;0<n;){var r=31-yt(n),i=1<<r;t|=e[r],n&=~i}return t}function nn(e,t){switch(e){case 1:case 2:case 4:case 8:case 64:return t+250;case 16:case 32:case 128:case 256:case 512:case 1024:case 2048:case 4096:case 8192:case 16384:case 32768:case 65536:case 131072:case 262144:case 524288:case 1048576:case 2097152:return t+5e3;default:return-1}}function rn(){var e=wt;return!((wt<<=1)&62914560)&&(wt=4194304),e}function an(e){for(var t=[],n=0;31>n;n++)t.push(e);return t}function on(e,t){e.pendingLanes|=t,t!==268435456&&(e.suspendedLanes=0,e.pingedLanes=0,e.warmLanes=0)}function sn(e,t,n,r,i,a){var o=e.pendingLanes;e.pendingLanes=n,e.suspendedLanes=0,e.pingedLanes=0,e.warmLanes=0,e.expiredLanes&=n,e.entangledLanes&=n,e.errorRecoveryDisabledLanes&=n,e.shellSuspendCounter=0;var s=e.entanglements,c=e.expirationTimes,l=e.hiddenUpdates;for(n=o&~n;0<n;){var u=31-yt(n),d=1<<u;s[u]=0,c[u]=-1;var f=l[u];if(f!==null)for(l[u]=null,u=0;u<f.length;u++){var p=f[u];p!==null&&(p.lane&=-536870913)}n&=~d}r!==0&&cn(e,r,0),a!==0&&i===0&&e.tag!==0&&(e.suspendedLanes|=a&~(o&~t))}function cn(e,t,n){e.pendingLanes|=t,e.suspendedLanes&=~t;var r=31-yt(t);e.entangledLanes|=t,e.entanglements[r]=e.entanglements[r]|0x40000000|n&261930}function ln(e,t){var n=e.entangledLanes|=t;for(e=e.entanglements;n;){var r=31-yt(n),i=1<<r;i&t|e[r]&t&&(e[r]|=t),n&=~i}}function un(e,t){var n=t&-t;return((n=n&42?1:dn(n))&(e.suspendedLanes|t))===0?n:0}function dn(e){switch(e){case 2:e=1;break;case 8:e=4;break;case 32:e=16;break;case 256:case 512:case 1024:case 2048:case 4096:case 8192:case 16384:case 32768:case 65536:case 131072:case 262144:case 524288:case 1048576:case 2097152:case 4194304:case 8388608:case 16777216:case 33554432:e=128;break;case 268435456:e=0x8000000;break;default:e=0}return e}function fn(e){return e&=-e,2<e?8<e?e&0x7ffffff?32:268435456:8:2}function pn(){var e=z.p;return e===0?(e=window.event)===void 0?32:a7(e.type):e}function mn(e,t){var n=z.p;try{return z.p=e,t()}finally{z.p=n}}var hn=Math.random().toString(36).slice(2),gn=`__reactFiber$`+hn,_n=`__reactProps$`+hn,vn=`__reactContainer$`+hn,yn=`__reactEvents$`+hn,bn=`__reactListeners$`+hn,xn=`__reactHandles$`+hn,Sn=`__reactResources$`+hn,Cn=`__reactMarker$`+hn,wn=`__reactLoad$`+hn;function Tn(e){delete e[gn],delete e[_n],delete e[bn],delete e[xn]}function En(e){var t;if(t=e[gn])return t;for(var n=e.parentNode;n;){if(t=n[vn]||n[gn]){if(n=t.alternate,t.child!==null||n!==null&&n.child!==null)for(e=ax(e);e!==null;){if(n=e[gn])return n;e=ax(e)}return t}e=n,n=e.parentNode}return null}function er(e){if(e=e[gn]||e[vn]){var t=e.tag;if(t===5||t===6||t===13||t===31||t===26||t===27||t===3)return e}return null}function tr(e){var t=e.tag;if(t===5||t===26||t===27||t===6)return e.stateNode;throw Error(i(33))}function nr(e){var t=e[Sn];return t||=e[Sn]={hoistableStyles:new Map,hoistableScripts:new Map}}function rr(e){e[Cn]=!0}function ir(e){e[wn]=void 0}var ar=new Set,or={};function sr(e,t){cr(e,t),cr(e+`Capture`,t)}function cr(e,t){for(or[e]=t,e=0;e<t.length;e++)ar.add(t[e])}var U=RegExp(`^[:A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD][:A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\-.0-9\\u00B7\\u0300-\\u036F\\u203F-\\u2040]*$`),lr={},ur={};function dr(e){return nt.call(ur,e)?!0:nt.call(lr,e)?!1:U.test(e)?ur[e]=!0:(lr[e]=!0,!1)}var fr=!1;function pr(){var e=fr;return fr=!1,e}function mr(e,t,n){if(dr(t)){if(n===null)e.removeAttribute(t);else{switch(typeof n){case`undefined`:case`function`:case`symbol`:e.removeAttribute(t);return;case`boolean`:var r=t.toLowerCase().slice(0,5);if(r!==`data-`&&r!==`aria-`){e.removeAttribute(t);return}}e.setAttribute(t,n)}}}function hr(e,t,n){if(n===null)e.removeAttribute(t);else{switch(typeof n){case`undefined`:case`function`:case`symbol`:case`boolean`:e.removeAttribute(t);return}e.setAttribute(t,n)}}function gr(e,t,n,r){if(r===null)e.removeAttribute(n);else{switch(typeof r){case`undefined`:case`function`:case`symbol`:case`boolean`:e.removeAttribute(n);return}e.setAttributeNS(t,n,r)}}function _r(e){switch(typeof e){case`bigint`:case`boolean`:case`number`:case`string`:case`undefined`:case`object`:return e;default:return``}}function vr(e){var t=e.type;return(e=e.nodeName)&&e.toLowerCase()===`input`&&(t===`checkbox`||t===`radio`)}function yr(e,t,n){var r=Object.getOwnPropertyDescriptor(e.constructor.prototype,t);if(!e.hasOwnProperty(t)&&r!==void 0&&typeof r.get==`function`&&typeof r.set==`function`){var i=r.get,a=r.set;return Object.defineProperty(e,t,{configurable:!0,get:function(){return i.call(this)},set:function(e){n=``+e,a.call(this,e)}}),Object.defineProperty(e,t,{enumerable:r.enumerable}),{getValue:function(){return n},setValue:function(e){n=``+e},stopTracking:function(){e._valueTracker=null,delete e[t]}}}}function br(e){if(!e._valueTracker){var t=vr(e)?`checked`:`value`;e._valueTracker=yr(e,t,``+e[t])}}function xr(e){if(!e)return!1;var t=e._valueTracker;if(!t)return!0;var n=t.getValue(),r=``;return e&&(r=vr(e)?e.checked?`true`:`false`:e.value),(e=r)!==n&&(t.setValue(e),!0)}var Sr=/[\n"\\]/g;function Cr(e){return e.replace(Sr,function(e){return`\\`+e.charCodeAt(0).toString(16)+` `})}function wr(e,t,n,r,i,a,o,s){e.name=``,o!=null&&typeof o!=`function`&&typeof o!=`symbol`&&typeof o!=`boolean`?e.type=o:e.removeAttribute(`type`),t==null?o!==`submit`&&o!==`reset`||e.removeAttribute(`value`):o===`number`?(t===0&&e.value===``||e.value!=t)&&(e.value=``+_r(t)):e.value!==``+_r(t)&&(e.value=``+_r(t)),t==null?n==null?r!=null&&e.removeAttribute(`value`):Tr(e,_r(n)):o===`number`&&e.value==t?Tr(e,_r(e.value)):Tr(e,_r(t)),i==null&&a!=null&&(e.defaultChecked=!!a),i!=null&&(e.checked=i&&typeof i!=`function`&&typeof i!=`symbol`),s!=null&&typeof s!=`function`&&typeof s!=`symbol`&&typeof s!=`boolean`?e.name=``+_r(s):e.removeAttribute(`name`)}function W(e,t,n,r,i,a,o,s){if(a!=null&&typeof a!=`function`&&typeof a!=`symbol`&&typeof a!=`boolean`&&(e.type=a),t!=null||n!=null){if(!(a!==`submit`&&a!==`reset`||t!=null)){br(e);return}n=n==null?``:``+_r(n),t=t==null?n:``+_r(t),s||t===e.value||(e.value=t),e.defaultValue=t}r??=i,r=typeof r!=`function`&&typeof r!=`symbol`&&!!r,e.checked=s?e.checked:!!r,e.defaultChecked=!!r,o!=null&&typeof o!=`function`&&typeof o!=`symbol`&&typeof o!=`boolean`&&(e.name=o),br(e)}function Tr(e,t){e.defaultValue!==``+t&&(e.defaultValue=``+t)}function Er(e,t,n,r){if(e=e.options,t){t={};for(var i=0;i<n.length;i++)t[`$`+n[i]]=!0;for(n=0;n<e.length;n++)i=t.hasOwnProperty(`$`+e[n].value),e[n].selected!==i&&(e[n].selected=i),i&&r&&(e[n].defaultSelected=!0)}else{for(n=``+_r(n),t=null,i=0;i<e.length;i++){if(e[i].value===n){e[i].selected=!0,r&&(e[i].defaultSelected=!0);return}t!==null||e[i].disabled||(t=e[i])}t!==null&&(t.selected=!0)}}function ei(e,t,n){t!=null&&((t=``+_r(t))!==e.value&&(e.value=t),n==null)?e.defaultValue!==t&&(e.defaultValue=t):e.defaultValue=n==null?``:``+_r(n)}function ti(e,t,n,r){if(t==null){if(r!=null){if(n!=null)throw Error(i(92));if(le(r)){if(1<r.length)throw Error(i(93));r=r[0]}n=r}t=n??=``}n=_r(t),e.defaultValue=n,(r=e.textContent)===n&&r!==``&&r!==null&&(e.value=r),br(e)}function ni(e,t){if(t){var n=e.firstChild;if(n&&n===e.lastChild&&n.nodeType===3){n.nodeValue=t;return}}e.textContent=t}var ri=new Set(`animationIterationCount aspectRatio borderImageOutset borderImageSlice borderImageWidth boxFlex boxFlexGroup boxOrdinalGroup columnCount columns flex flexGrow flexPositive flexShrink flexNegative flexOrder gridArea gridRow gridRowEnd gridRowSpan gridRowStart gridColumn gridColumnEnd gridColumnSpan gridColumnStart fontWeight lineClamp lineHeight opacity order orphans scale tabSize widows zIndex zoom fillOpacity floodOpacity stopOpacity strokeDasharray strokeDashoffset strokeMiterlimit strokeOpacity strokeWidth MozAnimationIterationCount MozBoxFlex MozBoxFlexGroup MozLineClamp msAnimationIterationCount msFlex msZoom msFlexGrow msFlexNegative msFlexOrder msFlexPositive msFlexShrink msGridColumn msGridColumnSpan msGridRow msGridRowSpan WebkitAnimationIterationCount WebkitBoxFlex WebKitBoxFlexGroup WebkitBoxOrdinalGroup WebkitColumnCount WebkitColumns WebkitFlex WebkitFlexGrow WebkitFlexPositive WebkitFlexShrink WebkitLineClamp`.split(` `));function ii(e,t,n){var r=t.indexOf(`--`)===0;n==null||typeof n==`boolean`||n===``?r?e.setProperty(t,``):t===`float`?e.cssFloat=``:e[t]=``:r?e.setProperty(t,n):typeof n!=`number`||n===0||ri.has(t)?t===`float`?e.cssFloat=n:e[t]=(``+n).trim():e[t]=n+`px`}function ai(e,t,n){if(t!=null&&typeof t!=`object`)throw Error(i(62));if(e=e.style,n!=null){for(var r in n)!n.hasOwnProperty(r)||t!=null&&t.hasOwnProperty(r)||(r.indexOf(`--`)===0?e.setProperty(r,``):r===`float`?e.cssFloat=``:e[r]=``,fr=!0);for(var a in t)r=t[a],t.hasOwnProperty(a)&&n[a]!==r&&(ii(e,a,r),fr=!0)}else for(var o in t)t.hasOwnProperty(o)&&ii(e,o,t[o])}function oi(e){if(e.indexOf(`-`)===-1)return!1;switch(e){case`annotation-xml`:case`color-profile`:case`font-face`:case`font-face-src`:case`font-face-uri`:case`font-face-format`:case`font-face-name`:case`missing-glyph`:return!1;default:return!0}}var si=new Map([[`acceptCharset`,`accept-charset`],[`htmlFor`,`for`],[`httpEquiv`,`http-equiv`],[`crossOrigin`,`crossorigin`],[`accentHeight`,`accent-height`],[`alignmentBaseline`,`alignment-baseline`],[`arabicForm`,`arabic-form`],[`baselineShift`,`baseline-shift`],[`capHeight`,`cap-height`],[`clipPath`,`clip-path`],[`clipRule`,`clip-rule`],[`colorInterpolation`,`color-interpolation`],[`colorInterpolationFilters`,`color-interpolation-filters`],[`colorProfile`,`color-profile`],[`colorRendering`,`color-rendering`],[`dominantBaseline`,`dominant-baseline`],[`enableBackground`,`enable-background`],[`fillOpacity`,`fill-opacity`],[`fillRule`,`fill-rule`],[`floodColor`,`flood-color`],[`floodOpacity`,`flood-opacity`],[`fontFamily`,`font-family`],[`fontSize`,`font-size`],[`fontSizeAdjust`,`font-size-adjust`],[`fontStretch`,`font-stretch`],[`fontStyle`,`font-style`],[`fontVariant`,`font-variant`],[`fontWeight`,`font-weight`],[`glyphName`,`glyph-name`],[`glyphOrientationHorizontal`,`glyph-orientation-horizontal`],[`glyphOrientationVertical`,`glyph-orientation-vertical`],[`horizAdvX`,`horiz-adv-x`],[`horizOriginX`,`horiz-origin-x`],[`imageRendering`,`image-rendering`],[`letterSpacing`,`letter-spacing`],[`lightingColor`,`lighting-color`],[`markerEnd`,`marker-end`],[`markerMid`,`marker-mid`],[`markerStart`,`marker-start`],[`maskType`,`mask-type`],[`overlinePosition`,`overline-position`],[`overlineThickness`,`overline-thickness`],[`paintOrder`,`paint-order`],[`panose-1`,`panose-1`],[`pointerEvents`,`pointer-events`],[`renderingIntent`,`rendering-intent`],[`shapeRendering`,`shape-rendering`],[`stopColor`,`stop-color`],[`stopOpacity`,`stop-opacity`],[`strikethroughPosition`,`strikethrough-position`],[`strikethroughThickness`,`strikethrough-thickness`],[`strokeDasharray`,`stroke-dasharray`],[`strokeDashoffset`,`stroke-dashoffset`],[`strokeLinecap`,`stroke-linecap`],[`strokeLinejoin`,`stroke-linejoin`],[`strokeMiterlimit`,`stroke-miterlimit`],[`strokeOpacity`,`stroke-opacity`],[`strokeWidth`,`stroke-width`],[`textAnchor`,`text-anchor`],[`textDecoration`,`text-decoration`],[`textRendering`,`text-rendering`],[`transformOrigin`,`transform-origin`],[`underlinePosition`,`underline-position`],[`underlineThickness`,`underline-thickness`],[`unicodeBidi`,`unicode-bidi`],[`unicodeRange`,`unicode-range`],[`unitsPerEm`,`units-per-em`],[`vAlphabetic`,`v-alphabetic`],[`vHanging`,`v-hanging`],[`vIdeographic`,`v-ideographic`],[`vMathematical`,`v-mathematical`],[`vectorEffect`,`vector-effect`],[`vertAdvY`,`vert-adv-y`],[`vertOriginX`,`vert-origin-x`],[`vertOriginY`,`vert-origin-y`],[`wordSpacing`,`word-spacing`],[`writingMode`,`writing-mode`],[`xmlnsXlink`,`xmlns:xlink`],[`xHeight`,`x-height`]]),ci=/^[\u0000-\u001F ]*j[\r\n\t]*a[\r\n\t]*v[\r\n\t]*a[\r\n\t]*s[\r\n\t]*c[\r\n\t]*r[\r\n\t]*i[\r\n\t]*p[\r\n\t]*t[\r\n\t]*:/i;function li(e){return ci.test(``+e)?`javascript:throw new Error('React has blocked a javascript: URL as a security precaution.')`:e}function ui(){}var di=null;function G(e){return(e=e.target||e.srcElement||window).correspondingUseElement&&(e=e.correspondingUseElement),e.nodeType===3?e.parentNode:e}var fi=null,pi=null;function mi(e){var t=er(e);if(t&&(e=t.stateNode)){var n=e[_n]||null;switch(e=t.stateNode,t.type){case`input`:if(wr(e,n.value,n.defaultValue,n.defaultValue,n.checked,n.defaultChecked,n.type,n.name),t=n.name,n.type===`radio`&&t!=null){for(n=e;n.parentNode;)n=n.parentNode;for(n=n.querySelectorAll(`input[name="`+Cr(``+t)+`"][type="radio"]`),t=0;t<n.length;t++){var r=n[t];if(r!==e&&r.form===e.form){var a=r[_n]||null;if(!a)throw Error(i(90));wr(r,a.value,a.defaultValue,a.defaultValue,a.checked,a.defaultChecked,a.type,a.name)}}for(t=0;t<n.length;t++)(r=n[t]).form===e.form&&xr(r)}break;case`textarea`:ei(e,n.value,n.defaultValue);break;case`select`:(t=n.value)!=null&&Er(e,!!n.multiple,t,!1)}}}var hi=!1;function gi(e,t,n){if(hi)return e(t,n);hi=!0;try{return e(t)}finally{if(hi=!1,(fi!==null||pi!==null)&&(s4(),fi&&(t=fi,e=pi,pi=fi=null,mi(t),e)))for(t=0;t<e.length;t++)mi(e[t])}}function _i(e,t){var n=e.stateNode;if(n===null)return null;var r=n[_n]||null;if(r===null)return null;switch(n=r[t],t){case`onClick`:case`onClickCapture`:case`onDoubleClick`:case`onDoubleClickCapture`:case`onMouseDown`:case`onMouseDownCapture`:case`onMouseMove`:case`onMouseMoveCapture`:case`onMouseUp`:case`onMouseUpCapture`:case`onMouseEnter`:(r=!r.disabled)||(e=e.type,r=e!==`button`&&e!==`input`&&e!==`select`&&e!==`textarea`),e=!r;break;default:e=!1}if(e)return null;if(n&&typeof n!=`function`)throw Error(i(231,t,typeof n));return n}var vi=typeof window<`u`&&window.document!==void 0&&window.document.createElement!==void 0,yi=!1;if(vi)try{var bi={};Object.defineProperty(bi,"passive",{get:function(){yi=!0}}),window.addEventListener(`test`,bi,bi),window.removeEventListener(`test`,bi,bi)}catch{yi=!1}var xi=null,Si=null,Ci=null;function wi(){if(Ci)return Ci;var e,t=Si,n=t.length,r,i=`value`in xi?xi.value:xi.textContent,a=i.length;for(e=0;e<n&&t[e]===i[e];e++);var o=n-e;for(r=1;r<=o&&t[n-r]===i[a-r];r++);return Ci=i.slice(e,1<r?1-r:void 0)}function Ti(e){var t=e.keyCode;return`charCode`in e?(e=e.charCode)===0&&t===13&&(e=13):e=t,e===10&&(e=13),32<=e||e===13?e:0}function Ei(){return!0}function ea(){return!1}function ta(e){function t(t,n,r,i,a){for(var o in this._reactName=t,this._targetInst=r,this.type=n,this.nativeEvent=i,this.target=a,this.currentTarget=null,e)e.hasOwnProperty(o)&&(t=e[o],this[o]=t?t(i):i[o]);return this.isDefaultPrevented=(i.defaultPrevented==null?!1===i.returnValue:i.defaultPrevented)?Ei:ea,this.isPropagationStopped=ea,this}return w(t.prototype,{preventDefault:function(){this.defaultPrevented=!0;var e=this.nativeEvent;e&&(e.preventDefault?e.preventDefault():typeof e.returnValue!=`unknown`&&(e.returnValue=!1),this.isDefaultPrevented=Ei)},stopPropagation:function(){var e=this.nativeEvent;e&&(e.stopPropagation?e.stopPropagation():typeof e.cancelBubble!=`unknown`&&(e.cancelBubble=!0),this.isPropagationStopped=Ei)},persist:function(){},isPersistent:Ei}),t}var na={eventPhase:0,bubbles:0,cancelable:0,timeStamp:function(e){return e.timeStamp||Date.now()},defaultPrevented:0,isTrusted:0},ra=ta(na),ia=w({},na,{view:0,detail:0}),K=ta(ia),aa,oa,sa,ca=w({},ia,{screenX:0,screenY:0,clientX:0,clientY:0,pageX:0,pageY:0,ctrlKey:0,shiftKey:0,altKey:0,metaKey:0,getModifierState:va,button:0,buttons:0,relatedTarget:function(e){return e.relatedTarget===void 0?e.fromElement===e.srcElement?e.toElement:e.fromElement:e.relatedTarget},movementX:function(e){return`movementX`in e?e.movementX:(e!==sa&&(sa&&e.type===`mousemove`?(aa=e.screenX-sa.screenX,oa=e.screenY-sa.screenY):oa=aa=0,sa=e),aa)},movementY:function(e){return`movementY`in e?e.movementY:oa}}),la=ta(ca),ua=ta(w({},ca,{dataTransfer:0})),da=ta(w({},ia,{relatedTarget:0})),q=ta(w({},na,{animationName:0,elapsedTime:0,pseudoElement:0})),fa=ta(w({},na,{clipboardData:function(e){return`clipboardData`in e?e.clipboardData:window.clipboardData}})),pa=ta(w({},na,{data:0})),ma={Esc:`Escape`,Spacebar:` `,Left:`ArrowLeft`,Up:`ArrowUp`,Right:`ArrowRight`,Down:`ArrowDown`,Del:`Delete`,Win:`OS`,Menu:`ContextMenu`,Apps:`ContextMenu`,Scroll:`ScrollLock`,MozPrintableKey:`Unidentified`},ha={8:`Backspace`,9:`Tab`,12:`Clear`,13:`Enter`,16:`Shift`,17:`Control`,18:`Alt`,19:`Pause`,20:`CapsLock`,27:`Escape`,32:` `,33:`PageUp`,34:`PageDown`,35:`End`,36:`Home`,37:`ArrowLeft`,38:`ArrowUp`,39:`ArrowRight`,40:`ArrowDown`,45:`Insert`,46:`Delete`,112:`F1`,113:`F2`,114:`F3`,115:`F4`,116:`F5`,117:`F6`,118:`F7`,119:`F8`,120:`F9`,121:`F10`,122:`F11`,123:`F12`,144:`NumLock`,145:`ScrollLock`,224:`Meta`},ga={Alt:`altKey`,Control:`ctrlKey`,Meta:`metaKey`,Shift:`shiftKey`};function _a(e){var t=this.nativeEvent;return t.getModifierState?t.getModifierState(e):(e=ga[e])?!!t[e]:!1}function va(){return _a}var ya=ta(w({},ia,{key:function(e){if(e.key){var t=ma[e.key]||e.key;if(t!==`Unidentified`)return t}return e.type===`keypress`?(e=Ti(e))===13?`Enter`:String.fromCharCode(e):e.type===`keydown`||e.type===`keyup`?ha[e.keyCode]||`Unidentified`:``},code:0,location:0,ctrlKey:0,shiftKey:0,altKey:0,metaKey:0,repeat:0,locale:0,getModifierState:va,charCode:function(e){return e.type===`keypress`?Ti(e):0},keyCode:function(e){return e.type===`keydown`||e.type===`keyup`?e.keyCode:0},which:function(e){return e.type===`keypress`?Ti(e):e.type===`keydown`||e.type===`keyup`?e.keyCode:0}})),ba=ta(w({},ca,{pointerId:0,width:0,height:0,pressure:0,tangentialPressure:0,tiltX:0,tiltY:0,twist:0,pointerType:0,isPrimary:0})),xa=ta(w({},na,{submitter:0})),Sa=ta(w({},ia,{touches:0,targetTouches:0,changedTouches:0,altKey:0,metaKey:0,ctrlKey:0,shiftKey:0,getModifierState:va})),Ca=ta(w({},na,{propertyName:0,elapsedTime:0,pseudoElement:0})),wa=ta(w({},ca,{deltaX:function(e){return`deltaX`in e?e.deltaX:`wheelDeltaX`in e?-e.wheelDeltaX:0},deltaY:function(e){return`deltaY`in e?e.deltaY:`wheelDeltaY`in e?-e.wheelDeltaY:`wheelDelta`in e?-e.wheelDelta:0},deltaZ:0,deltaMode:0})),Ta=ta(w({},na,{newState:0,oldState:0,source:0})),Ea=[9,13,27,32],eo=vi&&`CompositionEvent`in window,to=null;vi&&`documentMode`in document&&(to=document.documentMode);var no=vi&&`TextEvent`in window&&!to,ro=vi&&(!eo||to&&8<to&&11>=to),io=` `,ao=!1;function oo(e,t){switch(e){case`keyup`:return Ea.indexOf(t.keyCode)!==-1;case`keydown`:return t.keyCode!==229;case`keypress`:case`mousedown`:case`focusout`:return!0;default:return!1}}function so(e){return typeof(e=e.detail)==`object`&&`data`in e?e.data:null}var co=!1;function lo(e,t){switch(e){case`compositionend`:return so(t);case`keypress`:return t.which===32?(ao=!0,io):null;case`textInput`:return(e=t.data)===io&&ao?null:e;default:return null}}function uo(e,t){if(co)return e===`compositionend`||!eo&&oo(e,t)?(e=wi(),Ci=Si=xi=null,co=!1,e):null;switch(e){case`paste`:return null;case`keypress`:if(!(t.ctrlKey||t.altKey||t.metaKey)||t.ctrlKey&&t.altKey){if(t.char&&1<t.char.length)return t.char;if(t.which)return String.fromCharCode(t.which)}return null;case`compositionend`:return ro&&t.locale!==`ko`?null:t.data;default:return null}}var fo={color:!0,date:!0,datetime:!0,"datetime-local":!0,email:!0,month:!0,number:!0,password:!0,range:!0,search:!0,tel:!0,text:!0,time:!0,url:!0,week:!0};function po(e){var t=e&&e.nodeName&&e.nodeName.toLowerCase();return t===`input`?!!fo[e.type]:t===`textarea`}function mo(e,t,n,r){fi?pi?pi.push(r):pi=[r]:fi=r,t=m6(t,`onChange`),0<t.length&&(n=new ra(`onChange`,`change`,null,n,r),e.push({event:n,listeners:t}))}var ho=null,go=null;function _o(e){s6(e,0)}function vo(e){if(xr(tr(e)))return e}function yo(e,t){if(e===`change`)return t}var bo=!1;if(vi){var xo;if(vi){var So=`oninput`in document;if(!So){var Co=document.createElement(`div`);Co.setAttribute(`oninput`,`return;`),So=typeof Co.oninput==`function`}xo=So}else xo=!1;bo=xo&&(!document.documentMode||9<document.documentMode)}function wo(){ho&&(ho.detachEvent(`onpropertychange`,To),go=ho=null)}function To(e){if(e.propertyName===`value`&&vo(go)){var t=[];mo(t,go,e,G(e)),gi(_o,t)}}function Eo(e,t,n){e===`focusin`?(wo(),ho=t,go=n,ho.attachEvent(`onpropertychange`,To)):e===`focusout`&&wo()}function es(e){if(e===`selectionchange`||e===`keyup`||e===`keydown`)return vo(go)}function ts(e,t){if(e===`click`)return vo(t)}function ns(e,t){if(e===`input`||e===`change`)return vo(t)}var rs=typeof Object.is==`function`?Object.is:function(e,t){return e===t&&(e!==0||1/e==1/t)||e!==e&&t!==t};function is(e,t){if(rs(e,t))return!0;if(typeof e!=`object`||!e||typeof t!=`object`||!t)return!1;var n=Object.keys(e),r=Object.keys(t);if(n.length!==r.length)return!1;for(r=0;r<n.length;r++){var i=n[r];if(!nt.call(t,i)||!rs(e[i],t[i]))return!1}return!0}function as(e){if((e||=typeof document<`u`?document:void 0)===void 0)return null;try{return e.activeElement||e.body}catch{return e.body}}function os(e){for(;e&&e.firstChild;)e=e.firstChild;return e}function ss(e,t){var n=os(e);e=0;for(var r;n;){if(n.nodeType===3){if(r=e+n.textContent.length,e<=t&&r>=t)return{node:n,offset:t-e};e=r}e:{for(;n;){if(n.nextSibling){n=n.nextSibling;break e}n=n.parentNode}n=void 0}n=os(n)}}function cs(e,t){return e&&t?e===t?!0:e&&e.nodeType===3?!1:t&&t.nodeType===3?cs(e,t.parentNode):`contains`in e?e.contains(t):e.compareDocumentPosition?!!(e.compareDocumentPosition(t)&16):!1:!1}function ls(e){e=e!=null&&e.ownerDocument!=null&&e.ownerDocument.defaultView!=null?e.ownerDocument.defaultView:window;for(var t=as(e.document);t instanceof e.HTMLIFrameElement;){try{var n=typeof t.contentWindow.location.href==`string`}catch{n=!1}if(n)e=t.contentWindow;else break;t=as(e.document)}return t}function us(e){var t=e&&e.nodeName&&e.nodeName.toLowerCase();return t&&(t===`input`&&(e.type===`text`||e.type===`search`||e.type===`tel`||e.type===`url`||e.type===`password`)||t===`textarea`||e.contentEditable===`true`)}var ds=vi&&`documentMode`in document&&11>=document.documentMode,fs=null,ps=null,ms=null,hs=!1;function gs(e,t,n){var r=n.window===n?n.document:n.nodeType===9?n:n.ownerDocument;hs||fs==null||fs!==as(r)||(r=fs,`selectionStart`in r&&us(r)?r={start:r.selectionStart,end:r.selectionEnd}:(r=(r.ownerDocument&&r.ownerDocument.defaultView||window).getSelection(),r={anchorNode:r.anchorNode,anchorOffset:r.anchorOffset,focusNode:r.focusNode,focusOffset:r.focusOffset}),ms&&is(ms,r)||(ms=r,r=m6(ps,`onSelect`),0<r.length&&(t=new ra(`onSelect`,`select`,null,t,n),e.push({event:t,listeners:r}),t.target=fs)))}function _s(e,t){var n={};return n[e.toLowerCase()]=t.toLowerCase(),n[`Webkit`+e]=`webkit`+t,n[`Moz`+e]=`moz`+t,n}var vs={animationend:_s(`Animation`,`AnimationEnd`),animationiteration:_s(`Animation`,`AnimationIteration`),animationstart:_s(`Animation`,`AnimationStart`),transitionrun:_s(`Transition`,`TransitionRun`),transitionstart:_s(`Transition`,`TransitionStart`),transitioncancel:_s(`Transition`,`TransitionCancel`),transitionend:_s(`Transition`,`TransitionEnd`)},ys={},bs={};vi&&(bs=document.createElement(`div`).style,`AnimationEvent`in window||(delete vs.animationend.animation,delete vs.animationiteration.animation,delete vs.animationstart.animation),`TransitionEvent`in window||delete vs.transitionend.transition);function xs(e){if(ys[e])return ys[e];if(!vs[e])return e;var t=vs[e],n;for(n in t)if(t.hasOwnProperty(n)&&n in bs)return ys[e]=t[n];return e}var Ss=xs(`animationend`),Cs=xs(`animationiteration`),ws=xs(`animationstart`),Ts=xs(`transitionrun`),Es=xs(`transitionstart`),ec=xs(`transitioncancel`),tc=xs(`transitionend`),nc=new Map,rc=`abort auxClick beforeToggle cancel canPlay canPlayThrough click close contextMenu copy cut drag dragEnd dragEnter dragExit dragLeave dragOver dragStart drop durationChange emptied encrypted ended error fullscreenChange fullscreenError gotPointerCapture input invalid keyDown keyPress keyUp load loadedData loadedMetadata loadStart lostPointerCapture mouseDown mouseMove mouseOut mouseOver mouseUp paste pause play playing pointerCancel pointerDown pointerMove pointerOut pointerOver pointerUp progress rateChange reset resize seeked seeking stalled submit suspend timeUpdate touchCancel touchEnd touchStart volumeChange scroll toggle touchMove waiting wheel`.split(` `);rc.push(`scrollEnd`);function ic(e,t){nc.set(e,t),sr(t,[e])}var ac=0;function oc(e,t){if(e.name!=null&&e.name!==`auto`)return e.name;if(t.autoName!==null)return t.autoName;e=g2.identifierPrefix;var n=ac++;return e=`_`+e+`t_`+n.toString(32)+`_`,t.autoName=e}function sc(e){if(e==null||typeof e==`string`)return e;var t=null,n=w2;if(n!==null)for(var r=0;r<n.length;r++){var i=e[n[r]];if(i!=null){if(i===`none`)return`none`;t=t==null?i:t+(` `+i)}}return t??e.default}function cc(e,t){return e=sc(e),(t=sc(t))==null?e===`auto`?null:e:t===`auto`?null:t}var lc=typeof reportError==`function`?reportError:function(e){if(typeof window==`object`&&typeof window.ErrorEvent==`function`){var t=new window.ErrorEvent(`error`,{bubbles:!0,cancelable:!0,message:typeof e==`object`&&e&&typeof e.message==`string`?String(e.message):String(e),error:e});if(!window.dispatchEvent(t))return}else if(typeof process==`object`&&typeof process.emit==`function`){process.emit(`uncaughtException`,e);return}console.error(e)},uc=[],dc=0,fc=0;function pc(){for(var e=dc,t=fc=dc=0;t<e;){var n=uc[t];uc[t++]=null;var r=uc[t];uc[t++]=null;var i=uc[t];uc[t++]=null;var a=uc[t];if(uc[t++]=null,r!==null&&i!==null){var o=r.pending;o===null?i.next=i:(i.next=o.next,o.next=i),r.pending=i}a!==0&&_c(n,i,a)}}function mc(e,t,n,r){uc[dc++]=e,uc[dc++]=t,uc[dc++]=n,uc[dc++]=r,fc|=r,e.lanes|=r,(e=e.alternate)!==null&&(e.lanes|=r)}function hc(e,t,n,r){return mc(e,t,n,r),vc(e)}function gc(e,t){return mc(e,null,null,t),vc(e)}function _c(e,t,n){e.lanes|=n;var r=e.alternate;r!==null&&(r.lanes|=n);for(var i=!1,a=e.return;a!==null;)a.childLanes|=n,(r=a.alternate)!==null&&(r.childLanes|=n),a.tag===22&&((e=a.stateNode)===null||e._visibility&1||(i=!0)),e=a,a=a.return;return e.tag===3?(a=e.stateNode,i&&t!==null&&(i=31-yt(n),e=a.hiddenUpdates,(r=e[i])===null?e[i]=[t]:r.push(t),t.lane=n|536870912),a):null}function vc(e){if(50<T2)throw T2=0,E2=null,Error(i(185));for(var t=e.return;t!==null;)e=t,t=e.return;return e.tag===3?e.stateNode:null}var yc={};function bc(e,t,n,r){this.tag=e,this.key=n,this.sibling=this.child=this.return=this.stateNode=this.type=this.elementType=null,this.index=0,this.refCleanup=this.ref=null,this.pendingProps=t,this.dependencies=this.memoizedState=this.updateQueue=this.memoizedProps=null,this.mode=r,this.subtreeFlags=this.flags=0,this.deletions=null,this.childLanes=this.lanes=0,this.alternate=null}function xc(e,t,n,r){return new bc(e,t,n,r)}function Sc(e){return!(!(e=e.prototype)||!e.isReactComponent)}function Cc(e,t){var n=e.alternate;return n===null?(n=xc(e.tag,t,e.key,e.mode),n.elementType=e.elementType,n.type=e.type,n.stateNode=e.stateNode,n.alternate=e,e.alternate=n):(n.pendingProps=t,n.type=e.type,n.flags=0,n.subtreeFlags=0,n.deletions=null),n.flags=e.flags&0x47f00000,n.childLanes=e.childLanes,n.lanes=e.lanes,n.child=e.child,n.memoizedProps=e.memoizedProps,n.memoizedState=e.memoizedState,n.updateQueue=e.updateQueue,t=e.dependencies,n.dependencies=t===null?null:{lanes:t.lanes,firstContext:t.firstContext},n.sibling=e.sibling,n.index=e.index,n.ref=e.ref,n.refCleanup=e.refCleanup,n}function wc(e,t){e.flags&=0x47f00002;var n=e.alternate;return n===null?(e.childLanes=0,e.lanes=t,e.child=null,e.subtreeFlags=0,e.memoizedProps=null,e.memoizedState=null,e.updateQueue=null,e.dependencies=null,e.stateNode=null):(e.childLanes=n.childLanes,e.lanes=n.lanes,e.child=n.child,e.subtreeFlags=0,e.deletions=null,e.memoizedProps=n.memoizedProps,e.memoizedState=n.memoizedState,e.updateQueue=n.updateQueue,e.type=n.type,t=n.dependencies,e.dependencies=t===null?null:{lanes:t.lanes,firstContext:t.firstContext}),e}function Tc(e,t,n,r,a,o){var s=0;if(typeof(r=e)==`function`)Sc(r)&&(s=1);else if(typeof r==`string`)s=r5(e,n,me.current)?26:e===`html`||e===`head`||e===`body`?27:5;else e:switch(r){case te:return e=xc(31,n,t,a),e.elementType=te,e.lanes=o,e;case O:return Ec(n.children,a,o,t);case k:s=8,a|=24;break;case A:return e=xc(12,n,t,a|2),e.elementType=A,e.lanes=o,e;case P:return e=xc(13,n,t,a),e.elementType=P,e.lanes=o,e;case F:return e=xc(19,n,t,a),e.elementType=F,e.lanes=o,e;case L:case re:return e=a|32,e=xc(30,n,t,e),e.elementType=re,e.lanes=o,e.stateNode={autoName:null,paired:null,clones:null,ref:null},e;default:if(typeof r==`object`&&r)switch(r.$$typeof){case M:s=10;break e;case j:s=9;break e;case N:s=11;break e;case I:s=14;break e;case ee:s=16,r=null;break e}s=29,n=Error(i(130,e===null?`null`:typeof e,``)),r=null}return t=xc(s,n,t,a),t.elementType=e,t.type=r,t.lanes=o,t}function Ec(e,t,n,r){return e=xc(7,e,r,t),e.lanes=n,e}function el(e,t,n){return e=xc(6,e,null,t),e.lanes=n,e}function tl(e){var t=xc(18,null,null,0);return t.stateNode=e,t}function nl(e,t,n){return t=xc(4,e.children===null?[]:e.children,e.key,t),t.lanes=n,t.stateNode={containerInfo:e.containerInfo,pendingChildren:null,implementation:e.implementation},t}var rl=new WeakMap;function il(e,t){if(typeof e==`object`&&e){var n=rl.get(e);return n===void 0?(t={value:e,source:t,stack:tt(t)},rl.set(e,t),t):n}return{value:e,source:t,stack:tt(t)}}var al=[],ol=0,sl=null,cl=0,ll=[],ul=0,dl=null,fl=1,pl=``;function ml(e,t){al[ol++]=cl,al[ol++]=sl,sl=e,cl=t}function hl(e,t,n){ll[ul++]=fl,ll[ul++]=pl,ll[ul++]=dl,dl=e;var r=fl;e=pl;var i=32-yt(r)-1;r&=~(1<<i),n+=1;var a=32-yt(t)+i;if(30<a){var o=i-i%5;a=(r&(1<<o)-1).toString(32),r>>=o,i-=o,fl=1<<32-yt(t)+i|n<<i|r,pl=a+e}else fl=1<<a|n<<i|r,pl=e}function gl(e){e.return!==null&&(ml(e,1),hl(e,1,0))}function _l(e){for(;e===sl;)sl=al[--ol],al[ol]=null,cl=al[--ol],al[ol]=null;for(;e===dl;)dl=ll[--ul],ll[ul]=null,pl=ll[--ul],ll[ul]=null,fl=ll[--ul],ll[ul]=null}function vl(e,t){ll[ul++]=fl,ll[ul++]=pl,ll[ul++]=dl,fl=t.id,pl=t.overflow,dl=e}var yl=null,bl=null,J=!1,xl=null,Sl=!1,Cl=Error(i(519));function wl(e){throw ru(il(Error(i(418,1<arguments.length&&arguments[1]!==void 0&&arguments[1]?`text`:`HTML`,``)),e)),Cl}function Tl(e){var t=e.stateNode,n=e.type,r=e.memoizedProps;switch(t[gn]=e,t[_n]=r,n){case`dialog`:$(`cancel`,t),$(`close`,t);break;case`iframe`:case`object`:case`embed`:$(`load`,t);break;case`video`:case`audio`:for(n=0;n<a6.length;n++)$(a6[n],t);break;case`source`:$(`error`,t);break;case`img`:case`image`:case`link`:$(`error`,t),$(`load`,t);break;case`details`:$(`toggle`,t);break;case`input`:$(`invalid`,t),W(t,r.value,r.defaultValue,r.checked,r.defaultChecked,r.type,r.name,!0);break;case`select`:$(`invalid`,t);break;case`textarea`:$(`invalid`,t),ti(t,r.value,r.defaultValue,r.children)}typeof(n=r.children)!=`string`&&typeof n!=`number`&&typeof n!=`bigint`||t.textContent===``+n||!0===r.suppressHydrationWarning||b6(t.textContent,n)?(r.popover!=null&&($(`beforetoggle`,t),$(`toggle`,t)),r.onScroll!=null&&$(`scroll`,t),r.onScrollEnd!=null&&$(`scrollend`,t),r.onClick!=null&&(t.onclick=ui),t=!0):t=!1,t||wl(e,!0)}function El(e){for(yl=e.return;yl;)switch(yl.tag){case 5:case 31:case 13:Sl=!1;return;case 27:case 3:Sl=!0;return;default:yl=yl.return}}function eu(e){if(e!==yl)return!1;if(!J)return El(e),J=!0,!1;var t=e.tag,n;if((n=t!==3&&t!==27)&&((n=t===5)&&(n=e.type,n=n===`form`||n===`button`||sb(e.type,e.memoizedProps)),n=!n),n&&bl&&wl(e),El(e),t===13){if(e=e.memoizedState,!(e=e===null?null:e.dehydrated))throw Error(i(317));bl=ix(e)}else if(t===31){if(e=e.memoizedState,!(e=e===null?null:e.dehydrated))throw Error(i(317));bl=ix(e)}else t===27?(t=bl,hb(e.type)?(e=rx,rx=null,bl=e):bl=t):bl=yl?nx(e.stateNode.nextSibling):null;return!0}function tu(){bl=yl=null,J=!1}function nu(){var e=xl;return e!==null&&(c2===null?c2=e:c2.push.apply(c2,e),xl=null),e}function ru(e){xl===null?xl=[e]:xl.push(e)}var iu=fe(null),au=null,ou=null;function su(e,t,n){V(iu,t._currentValue),t._currentValue=n}function cu(e){e._currentValue=iu.current,pe(iu)}function lu(e,t,n){for(;e!==null;){var r=e.alternate;if((e.childLanes&t)===t?r!==null&&(r.childLanes&t)!==t&&(r.childLanes|=t):(e.childLanes|=t,r!==null&&(r.childLanes|=t)),e===n)break;e=e.return}}function uu(e,t,n,r){var a=e.child;for(a!==null&&(a.return=e);a!==null;){var o=a.dependencies;if(o!==null){var s=a.child;o=o.firstContext;e:for(;o!==null;){var c=o;o=a;for(var l=0;l<t.length;l++)if(c.context===t[l]){o.lanes|=n,(c=o.alternate)!==null&&(c.lanes|=n),lu(o.return,n,e),r||(s=null);break e}o=c.next}}else if(a.tag===18){if((s=a.return)===null)throw Error(i(341));s.lanes|=n,(o=s.alternate)!==null&&(o.lanes|=n),lu(s,n,e),s=null}else a.tag===13&&a.memoizedState!==null&&a.memoizedState.dehydrated===null?(a.lanes|=n,(s=a.alternate)!==null&&(s.lanes|=n),lu(a.return,n,e),s=a.child,s=s===null?null:s.sibling):s=a.child;if(s!==null)s.return=a;else for(s=a;s!==null;){if(s===e){s=null;break}if((a=s.sibling)!==null){a.return=s.return,s=a;break}s=s.return}a=s}}function du(e,t,n,r){e=null;for(var a=t,o=!1;a!==null;){if(!o){if(a.flags&524288)o=!0;else if(a.flags&262144)break}if(a.tag===10){var s=a.alternate;if(s===null)throw Error(i(387));if((s=s.memoizedProps)!==null){var c=a.type;rs(a.pendingProps.value,s.value)||(e===null?e=[c]:e.push(c))}}else if(a===_e.current){if((s=a.alternate)===null)throw Error(i(387));s.memoizedState.memoizedState!==a.memoizedState.memoizedState&&(e===null?e=[_5]:e.push(_5))}a=a.return}return e!==null&&uu(t,e,n,r),t.flags|=262144,e!==null}function fu(e){for(e=e.firstContext;e!==null;){if(!rs(e.context._currentValue,e.memoizedValue))return!0;e=e.next}return!1}function pu(e){au=e,ou=null,(e=e.dependencies)!==null&&(e.firstContext=null)}function mu(e){return gu(au,e)}function hu(e,t){return au===null&&pu(e),gu(e,t)}function gu(e,t){var n=t._currentValue;if(t={context:t,memoizedValue:n,next:null},ou===null){if(e===null)throw Error(i(308));ou=t,e.dependencies={lanes:0,firstContext:t},e.flags|=524288}else ou=ou.next=t;return n}var _u=typeof AbortController<`u`?AbortController:function(){var e=[],t=this.signal={aborted:!1,addEventListener:function(t,n){e.push(n)}};this.abort=function(){t.aborted=!0,e.forEach(function(e){return e()})}},vu=t.unstable_scheduleCallback,yu=t.unstable_NormalPriority,bu={$$typeof:M,Consumer:null,Provider:null,_currentValue:null,_currentValue2:null,_threadCount:0};function xu(){return{controller:new _u,data:new Map,refCount:0}}function Su(e){e.refCount--,e.refCount===0&&vu(yu,function(){e.controller.abort()})}function Cu(e,t){if(e.pendingLanes&4194048){var n=e.transitionTypes;for(n===null&&(n=e.transitionTypes=[]),e=0;e<t.length;e++){var r=t[e];n.indexOf(r)===-1&&n.push(r)}}}var wu=null,Tu=null,Eu=0,ed=0,td=null;function nd(e,t){if(Tu===null){var n=Tu=[];Eu=0,ed=e6(),td={status:`pending`,value:void 0,then:function(e){n.push(e)}}}return Eu++,t.then(rd,rd),t}function rd(){if(--Eu===0&&(wu=null,Tu!==null)){td!==null&&(td.status=`fulfilled`);var e=Tu;Tu=null,ed=0,td=null;for(var t=0;t<e.length;t++)(0,e[t])()}}function id(e,t){var n=[],r={status:`pending`,value:null,reason:null,then:function(e){n.push(e)}};return e.then(function(){r.status=`fulfilled`,r.value=t;for(var e=0;e<n.length;e++)(0,n[e])(t)},function(e){for(r.status=`rejected`,r.reason=e,e=0;e<n.length;e++)(0,n[e])(void 0)}),r}var ad=R.S;R.S=function(e,t){if(d2=st(),typeof t==`object`&&t&&typeof t.then==`function`&&nd(e,t),wu!==null)for(var n=m3;n!==null;)Cu(n,wu),n=n.next;if((n=e.types)!==null){for(var r=m3;r!==null;)Cu(r,n),r=r.next;if(ed!==0){(r=wu)===null&&(r=wu=[]);for(var i=0;i<n.length;i++){var a=n[i];r.indexOf(a)===-1&&r.push(a)}}}ad!==null&&ad(e,t)};var od=fe(null);function sd(){var e=od.current;return e===null?xy.pooledCache:e}function cd(e,t){t===null?V(od,od.current):V(od,t.pool)}function ld(){var e=sd();return e===null?null:{parent:bu._currentValue,pool:e}}var ud=Error(i(460)),dd=Error(i(474)),fd=Error(i(542)),pd={then:function(){}};function md(e){return(e=e.status)===`fulfilled`||e===`rejected`}function hd(e,t,n){switch((n=e[n])===void 0?e.push(t):n!==t&&(t.then(ui,ui),t=n),t.status){case`fulfilled`:return t.value;case`rejected`:throw e=t.reason,yd(e),e===void 0&&!(`reason`in t)?Error(i(600)):e;default:if(typeof t.status==`string`)t.then(ui,ui);else{if((e=xy)!==null&&100<e.shellSuspendCounter)throw Error(i(482));e=t,e.status=`pending`,e.then(function(e){if(t.status===`pending`){var n=t;n.status=`fulfilled`,n.value=e}},function(e){if(t.status===`pending`){var n=t;n.status=`rejected`,n.reason=e}})}switch(t.status){case`fulfilled`:return t.value;case`rejected`:throw e=t.reason,yd(e),e}throw _d=t,ud}}function gd(e){try{return(0,e._init)(e._payload)}catch(e){throw typeof e==`object`&&e&&typeof e.then==`function`?(_d=e,ud):e}}var _d=null;function vd(){if(_d===null)throw Error(i(459));var e=_d;return _d=null,e}function yd(e){if(e===ud||e===fd)throw Error(i(483))}var bd=null,xd=0;function Sd(e){var t=xd;return xd+=1,bd===null&&(bd=[]),hd(bd,e,t)}function Cd(e,t){t=t.props.ref,e.ref=t===void 0?null:t}function wd(e,t){throw t.$$typeof===T?Error(i(525)):(e=Object.prototype.toString.call(t),Error(i(31,e===`[object Object]`?`object with keys {`+Object.keys(t).join(`, `)+`}`:e)))}function Td(e){function t(t,n){if(e){var r=t.deletions;r===null?(t.deletions=[n],t.flags|=16):r.push(n)}}function n(n,r){if(!e)return null;for(;r!==null;)t(n,r),r=r.sibling;return null}function r(e){for(var t=new Map;e!==null;)e.key===null?t.set(e.index,e):t.set(e.key,e),e=e.sibling;return t}function a(e,t){return e=Cc(e,t),e.index=0,e.sibling=null,e}function o(t,n,r){return t.index=r,e?(r=t.alternate)===null?(t.flags|=0x8000002,n):(r=r.index)<n?(t.flags|=2,n):r:(t.flags|=1048576,n)}function s(t){return e&&t.alternate===null&&(t.flags|=0x8000002),t}function c(e,t,n,r){return t===null||t.tag!==6?(t=el(n,e.mode,r),t.return=e,t):(t=a(t,n),t.return=e,t)}function l(e,t,n,r){var i=n.type;return i===O?(e=d(e,t,n.props.children,r,n.key),Cd(e,n),e):t!==null&&(t.elementType===i||typeof i==`object`&&i&&i.$$typeof===ee&&gd(i)===t.type)?(t=a(t,n.props),Cd(t,n),t.return=e,t):(t=Tc(n.type,n.key,n.props,null,e.mode,r),Cd(t,n),t.return=e,t)}function u(e,t,n,r){return t===null||t.tag!==4||t.stateNode.containerInfo!==n.containerInfo||t.stateNode.implementation!==n.implementation?(t=nl(n,e.mode,r),t.return=e,t):(t=a(t,n.children||[]),t.return=e,t)}function d(e,t,n,r,i){return t===null||t.tag!==7?(t=Ec(n,e.mode,r,i),t.return=e,t):(t=a(t,n),t.return=e,t)}function f(e,t,n){if(typeof t==`string`&&t!==``||typeof t==`number`||typeof t==`bigint`)return t=el(``+t,e.mode,n),t.return=e,t;if(typeof t==`object`&&t){switch(t.$$typeof){case E:return n=Tc(t.type,t.key,t.props,null,e.mode,n),Cd(n,t),n.return=e,n;case D:return t=nl(t,e.mode,n),t.return=e,t;case ee:return t=gd(t),f(e,t,n)}if(le(t)||oe(t))return t=Ec(t,e.mode,n,null),t.return=e,t;if(typeof t.then==`function`)return f(e,Sd(t),n);if(t.$$typeof===M)return f(e,hu(e,t),n);wd(e,t)}return null}function p(e,t,n,r){var i=t===null?null:t.key;if(typeof n==`string`&&n!==``||typeof n==`number`||typeof n==`bigint`)return i===null?c(e,t,``+n,r):null;if(typeof n==`object`&&n){switch(n.$$typeof){case E:return n.key===i?l(e,t,n,r):null;case D:return n.key===i?u(e,t,n,r):null;case ee:return n=gd(n),p(e,t,n,r)}if(le(n)||oe(n))return i===null?d(e,t,n,r,null):null;if(typeof n.then==`function`)return p(e,t,Sd(n),r);if(n.$$typeof===M)return p(e,t,hu(e,n),r);wd(e,n)}return null}function m(e,t,n,r,i){if(typeof r==`string`&&r!==``||typeof r==`number`||typeof r==`bigint`)return e=e.get(n)||null,c(t,e,``+r,i);if(typeof r==`object`&&r){switch(r.$$typeof){case E:return e=e.get(r.key===null?n:r.key)||null,l(t,e,r,i);case D:return e=e.get(r.key===null?n:r.key)||null,u(t,e,r,i);case ee:return r=gd(r),m(e,t,n,r,i)}if(le(r)||oe(r))return e=e.get(n)||null,d(t,e,r,i,null);if(typeof r.then==`function`)return m(e,t,n,Sd(r),i);if(r.$$typeof===M)return m(e,t,n,hu(t,r),i);wd(t,r)}return null}function h(i,a,s,c){for(var l=null,u=null,d=a,h=a=0,g=null;d!==null&&h<s.length;h++){d.index>h?(g=d,d=null):g=d.sibling;var _=p(i,d,s[h],c);if(_===null){d===null&&(d=g);break}e&&d&&_.alternate===null&&t(i,d),a=o(_,a,h),u===null?l=_:u.sibling=_,u=_,d=g}if(h===s.length)return n(i,d),J&&ml(i,h),l;if(d===null){for(;h<s.length;h++)(d=f(i,s[h],c))!==null&&(a=o(d,a,h),u===null?l=d:u.sibling=d,u=d);return J&&ml(i,h),l}for(d=r(d);h<s.length;h++)(g=m(d,i,h,s[h],c))!==null&&(e&&(_=g.alternate)!==null&&d.delete(_.key===null?h:_.key),a=o(g,a,h),u===null?l=g:u.sibling=g,u=g);return e&&d.forEach(function(e){return t(i,e)}),J&&ml(i,h),l}function g(a,s,c,l){if(c==null)throw Error(i(151));for(var u=null,d=null,h=s,g=s=0,_=null,v=c.next();h!==null&&!v.done;g++,v=c.next()){h.index>g?(_=h,h=null):_=h.sibling;var y=p(a,h,v.value,l);if(y===null){h===null&&(h=_);break}e&&h&&y.alternate===null&&t(a,h),s=o(y,s,g),d===null?u=y:d.sibling=y,d=y,h=_}if(v.done)return n(a,h),J&&ml(a,g),u;if(h===null){for(;!v.done;g++,v=c.next())(v=f(a,v.value,l))!==null&&(s=o(v,s,g),d===null?u=v:d.sibling=v,d=v);return J&&ml(a,g),u}for(h=r(h);!v.done;g++,v=c.next())(v=m(h,a,g,v.value,l))!==null&&(e&&(_=v.alternate)!==null&&h.delete(_.key===null?g:_.key),s=o(v,s,g),d===null?u=v:d.sibling=v,d=v);return e&&h.forEach(function(e){return t(a,e)}),J&&ml(a,g),u}function _(e,r,o,c){if(typeof o==`object`&&o&&o.type===O&&o.key===null&&o.props.ref===void 0&&(o=o.props.children),typeof o==`object`&&o){switch(o.$$typeof){case E:e:{for(var l=o.key;r!==null;){if(r.key===l){if((l=o.type)===O){if(r.tag===7){n(e,r.sibling),c=a(r,o.props.children),Cd(c,o),c.return=e,e=c;break e}}else if(r.elementType===l||typeof l==`object`&&l&&l.$$typeof===ee&&gd(l)===r.type){n(e,r.sibling),c=a(r,o.props),Cd(c,o),c.return=e,e=c;break e}n(e,r);break}t(e,r),r=r.sibling}o.type===O?(c=Ec(o.props.children,e.mode,c,o.key),Cd(c,o),c.return=e,e=c):(c=Tc(o.type,o.key,o.props,null,e.mode,c),Cd(c,o),c.return=e,e=c)}return s(e);case D:e:{for(l=o.key;r!==null;){if(r.key===l){if(r.tag===4&&r.stateNode.containerInfo===o.containerInfo&&r.stateNode.implementation===o.implementation){n(e,r.sibling),c=a(r,o.children||[]),c.return=e,e=c;break e}n(e,r);break}t(e,r),r=r.sibling}c=nl(o,e.mode,c),c.return=e,e=c}return s(e);case ee:return o=gd(o),_(e,r,o,c)}if(le(o))return h(e,r,o,c);if(oe(o)){if(typeof(l=oe(o))!=`function`)throw Error(i(150));return o=l.call(o),g(e,r,o,c)}if(typeof o.then==`function`)return _(e,r,Sd(o),c);if(o.$$typeof===M)return _(e,r,hu(e,o),c);wd(e,o)}return typeof o==`string`&&o!==``||typeof o==`number`||typeof o==`bigint`?(o=``+o,r!==null&&r.tag===6?(n(e,r.sibling),c=a(r,o),c.return=e,e=c):(n(e,r),c=el(o,e.mode,c),c.return=e,e=c),s(e)):n(e,r)}return function(e,t,n,r){try{xd=0;var i=_(e,t,n,r);return bd=null,i}catch(t){if(t===ud||t===fd)throw t;var a=xc(29,t,null,e.mode);return a.lanes=r,a.return=e,a}}}var Ed=Td(!0),ef=Td(!1),tf=!1;function nf(e){e.updateQueue={baseState:e.memoizedState,firstBaseUpdate:null,lastBaseUpdate:null,shared:{pending:null,lanes:0,hiddenCallbacks:null},callbacks:null}}function rf(e,t){e=e.updateQueue,t.updateQueue===e&&(t.updateQueue={baseState:e.baseState,firstBaseUpdate:e.firstBaseUpdate,lastBaseUpdate:e.lastBaseUpdate,shared:e.shared,callbacks:null})}function af(e){return{lane:e,tag:0,payload:null,callback:null,next:null}}function of(e,t,n){var r=e.updateQueue;if(r===null)return null;if(r=r.shared,by&2){var i=r.pending;return i===null?t.next=t:(t.next=i.next,i.next=t),r.pending=t,t=vc(e),_c(e,null,n),t}return mc(e,r,t,n),vc(e)}function sf(e,t,n){if((t=t.updateQueue)!==null&&(t=t.shared,n&4194048)){var r=t.lanes;r&=e.pendingLanes,n|=r,t.lanes=n,ln(e,n)}}function cf(e,t){var n=e.updateQueue,r=e.alternate;if(r!==null&&(r=r.updateQueue,n===r)){var i=null,a=null;if((n=n.firstBaseUpdate)!==null){do{var o={lane:n.lane,tag:n.tag,payload:n.payload,callback:null,next:null};a===null?i=a=o:a=a.next=o,n=n.next}while(n!==null);a===null?i=a=t:a=a.next=t}else i=a=t;n={baseState:r.baseState,firstBaseUpdate:i,lastBaseUpdate:a,shared:r.shared,callbacks:r.callbacks},e.updateQueue=n}else(e=n.lastBaseUpdate)===null?n.firstBaseUpdate=t:e.next=t,n.lastBaseUpdate=t}var lf=!1;function uf(){if(lf){var e=td;if(e!==null)throw e}}function df(e,t,n,r){lf=!1;var i=e.updateQueue;tf=!1;var a=i.firstBaseUpdate,o=i.lastBaseUpdate,s=i.shared.pending;if(s!==null){i.shared.pending=null;var c=s,l=c.next;c.next=null,o===null?a=l:o.next=l,o=c;var u=e.alternate;u!==null&&(u=u.updateQueue,(s=u.lastBaseUpdate)!==o&&(s===null?u.firstBaseUpdate=l:s.next=l,u.lastBaseUpdate=c))}if(a!==null){var d=i.baseState;o=0,u=l=c=null,s=a;do{var f=s.lane&-536870913,p=f!==s.lane;if(p?(Z&f)===f:(r&f)===f){f!==0&&f===ed&&(lf=!0),u!==null&&(u=u.next={lane:0,tag:s.tag,payload:s.payload,callback:null,next:null});e:{var m=e,h=s;f=t;var g=n;switch(h.tag){case 1:if(typeof(m=h.payload)==`function`){d=m.call(g,d,f);break e}d=m;break e;case 3:m.flags=m.flags&-65537|128;case 0:if(m=h.payload,(f=typeof m==`function`?m.call(g,d,f):m)==null)break e;d=w({},d,f);break e;case 2:tf=!0}}(f=s.callback)!==null&&(e.flags|=64,p&&(e.flags|=8192),(p=i.callbacks)===null?i.callbacks=[f]:p.push(f))}else p={lane:f,tag:s.tag,payload:s.payload,callback:s.callback,next:null},u===null?(l=u=p,c=d):u=u.next=p,o|=f;if((s=s.next)===null){if((s=i.shared.pending)===null)break;p=s,s=p.next,p.next=null,i.lastBaseUpdate=p,i.shared.pending=null}}while(1);u===null&&(c=d),i.baseState=c,i.firstBaseUpdate=l,i.lastBaseUpdate=u,a===null&&(i.shared.lanes=0),n2|=o,e.lanes=o,e.memoizedState=d}}function ff(e,t){if(typeof e!=`function`)throw Error(i(191,e));e.call(t)}function pf(e,t){var n=e.callbacks;if(n!==null)for(e.callbacks=null,e=0;e<n.length;e++)ff(n[e],t)}var mf=fe(null),hf=fe(0);function gf(e,t){e=e2,V(hf,e),V(mf,t),e2=e|t.baseLanes}function _f(){V(hf,e2),V(mf,mf.current)}function vf(){e2=hf.current,pe(mf),pe(hf)}var yf=fe(null),bf=null;function xf(e){var t=e.alternate;V(Ef,Ef.current&1),V(yf,e),bf===null&&(t===null||mf.current!==null||t.memoizedState!==null)&&(bf=e)}function Sf(e){V(Ef,Ef.current),V(yf,e),bf===null&&(bf=e)}function Cf(e){e.tag===22?(V(Ef,Ef.current),V(yf,e),bf===null&&(bf=e)):wf()}function wf(){V(Ef,Ef.current),V(yf,yf.current)}function Tf(e){pe(yf),bf===e&&(bf=null),pe(Ef)}var Ef=fe(0);function ep(e,t){V(yf,yf.current),V(Ef,t)}function tp(e){pe(Ef),pe(yf),bf===e&&(bf=null)}function np(e){for(var t=e;t!==null;){if(t.tag===13){var n=t.memoizedState;if(n!==null&&((n=n.dehydrated)===null||E8(n)||ex(n)))return t}else if(t.tag===19&&t.memoizedProps.revealOrder!==`independent`){if(t.flags&128)return t}else if(t.child!==null){t.child.return=t,t=t.child;continue}if(t===e)break;for(;t.sibling===null;){if(t.return===null||t.return===e)return null;t=t.return}t.sibling.return=t.return,t=t.sibling}return null}var rp=0,Y=null,ip=null,ap=null,op=!1,sp=!1,cp=!1,lp=0,up=0,dp=null,fp=0;function pp(){throw Error(i(321))}function mp(e,t){if(t===null)return!1;for(var n=0;n<t.length&&n<e.length;n++)if(!rs(e[n],t[n]))return!1;return!0}function hp(e,t,n,r,i,a){return rp=a,Y=t,t.memoizedState=null,t.updateQueue=null,t.lanes=0,R.H=e===null||e.memoizedState===null?ag:og,cp=!1,a=n(r,i),cp=!1,sp&&(a=_p(t,n,r,i)),gp(e),a}function gp(e){R.H=ig;var t=ip!==null&&ip.next!==null;if(rp=0,ap=ip=Y=null,op=!1,up=0,dp=null,t)throw Error(i(300));e===null||Cg||(e=e.dependencies)!==null&&fu(e)&&(Cg=!0)}function _p(e,t,n,r){Y=e;var a=0;do{if(sp&&(dp=null),up=0,sp=!1,25<=a)throw Error(i(301));if(a+=1,ap=ip=null,e.updateQueue!=null){var o=e.updateQueue;o.lastEffect=null,o.events=null,o.stores=null,o.memoCache!=null&&(o.memoCache.index=0)}R.H=sg,o=t(n,r)}while(sp);return o}function vp(){var e=R.H,t=e.useState()[0];return t=typeof t.then==`function`?Tp(t):t,e=e.useState()[0],(ip===null?null:ip.memoizedState)!==e&&(Y.flags|=1024),t}function yp(){var e=lp!==0;return lp=0,e}function bp(e,t,n){t.updateQueue=e.updateQueue,t.flags&=-2053,e.lanes&=~n}function xp(e){if(op){for(e=e.memoizedState;e!==null;){var t=e.queue;t!==null&&(t.pending=null),e=e.next}op=!1}rp=0,ap=ip=Y=null,sp=!1,up=lp=0,dp=null}function Sp(){var e={memoizedState:null,baseState:null,baseQueue:null,queue:null,next:null};return ap===null?Y.memoizedState=ap=e:ap=ap.next=e,ap}function Cp(){if(ip===null){var e=Y.alternate;e=e===null?null:e.memoizedState}else e=ip.next;var t=ap===null?Y.memoizedState:ap.next;if(t!==null)ap=t,ip=e;else{if(e===null)throw Y.alternate===null?Error(i(467)):Error(i(310));ip=e,e={memoizedState:ip.memoizedState,baseState:ip.baseState,baseQueue:ip.baseQueue,queue:ip.queue,next:null},ap===null?Y.memoizedState=ap=e:ap=ap.next=e}return ap}function wp(){return{lastEffect:null,events:null,stores:null,memoCache:null}}function Tp(e){var t=up;return up+=1,dp===null&&(dp=[]),e=hd(dp,e,t),t=Y,(ap===null?t.memoizedState:ap.next)===null&&(t=t.alternate,R.H=t===null||t.memoizedState===null?ag:og),e}function Ep(e){if(typeof e==`object`&&e){if(typeof e.then==`function`)return Tp(e);if(e.$$typeof===ie)return;if(e.$$typeof===M)return mu(e)}throw Error(i(438,String(e)))}function em(e){var t=null,n=Y.updateQueue;if(n!==null&&(t=n.memoCache),t==null){var r=Y.alternate;r!==null&&(r=r.updateQueue)!==null&&(r=r.memoCache)!=null&&(t={data:r.data.map(function(e){return e.slice()}),index:0})}if(t??={data:[],index:0},n===null&&(n=wp(),Y.updateQueue=n),n.memoCache=t,(n=t.data[t.index])===void 0)for(n=t.data[t.index]=Array(e),r=0;r<e;r++)n[r]=ne;return t.index++,n}function tm(e,t){return typeof t==`function`?t(e):t}function nm(e){return rm(Cp(),ip,e)}function rm(e,t,n){var r=e.queue;if(r===null)throw Error(i(311));r.lastRenderedReducer=n;var a=e.baseQueue,o=r.pending;if(o!==null){if(a!==null){var s=a.next;a.next=o.next,o.next=s}t.baseQueue=a=o,r.pending=null}if(o=e.baseState,a===null)e.memoizedState=o;else{t=a.next;var c=s=null,l=null,u=t,d=!1;do{var f=u.lane&-536870913;if(f===u.lane?(rp&f)===f:(Z&f)===f){var p=u.revertLane;if(p===0)l!==null&&(l=l.next={lane:0,revertLane:0,gesture:null,action:u.action,hasEagerState:u.hasEagerState,eagerState:u.eagerState,next:null}),f===ed&&(d=!0);else if((rp&p)===p){u=u.next,p===ed&&(d=!0);continue}else f={lane:0,revertLane:u.revertLane,gesture:null,action:u.action,hasEagerState:u.hasEagerState,eagerState:u.eagerState,next:null},l===null?(c=l=f,s=o):l=l.next=f,Y.lanes|=p,n2|=p;f=u.action,cp&&n(o,f),o=u.hasEagerState?u.eagerState:n(o,f)}else p={lane:f,revertLane:u.revertLane,gesture:u.gesture,action:u.action,hasEagerState:u.hasEagerState,eagerState:u.eagerState,next:null},l===null?(c=l=p,s=o):l=l.next=p,Y.lanes|=f,n2|=f;u=u.next}while(u!==null&&u!==t);if(l===null?s=o:l.next=c,!rs(o,e.memoizedState)&&(Cg=!0,d&&(n=td)!==null))throw n;e.memoizedState=o,e.baseState=s,e.baseQueue=l,r.lastRenderedState=o}return a===null&&(r.lanes=0),[e.memoizedState,r.dispatch]}function im(e){var t=Cp(),n=t.queue;if(n===null)throw Error(i(311));n.lastRenderedReducer=e;var r=n.dispatch,a=n.pending,o=t.memoizedState;if(a!==null){n.pending=null;var s=a=a.next;do o=e(o,s.action),s=s.next;while(s!==a);rs(o,t.memoizedState)||(Cg=!0),t.memoizedState=o,t.baseQueue===null&&(t.baseState=o),n.lastRenderedState=o}return[o,r]}function am(e,t,n){var r=Y,a=Cp(),o=J;if(o){if(n===void 0)throw Error(i(407));n=n()}else n=t();var s=!rs((ip||a).memoizedState,n);if(s&&(a.memoizedState=n,Cg=!0),a=a.queue,rh(cm.bind(null,r,a,e),[e]),e=a.getSnapshot!==t||s||ap!==null&&!!(ap.memoizedState.tag&1),Tm(e?9:8,{destroy:void 0},sm.bind(null,r,a,n,t),null),e){if(r.flags|=2048,xy===null)throw Error(i(349));o||rp&127||om(r,t,n)}return n}function om(e,t,n){e.flags|=16384,e={getSnapshot:t,value:n},(t=Y.updateQueue)===null?(t=wp(),Y.updateQueue=t,t.stores=[e]):(n=t.stores)===null?t.stores=[e]:n.push(e)}function sm(e,t,n,r){t.value=n,t.getSnapshot=r,lm(t)&&um(e)}function cm(e,t,n){return n(function(){lm(t)&&um(e)})}function lm(e){var t=e.getSnapshot;e=e.value;try{var n=t();return!rs(e,n)}catch{return!0}}function um(e){var t=gc(e,2);t!==null&&r4(t,e,2)}function dm(e){var t=Sp();if(typeof e==`function`){var n=e;if(e=n(),cp){vt(!0);try{n()}finally{vt(!1)}}}return t.memoizedState=t.baseState=e,t.queue={pending:null,lanes:0,dispatch:null,lastRenderedReducer:tm,lastRenderedState:e},t}function fm(e,t,n,r){return e.baseState=n,rm(e,ip,typeof r==`function`?r:tm)}function pm(e,t,n,r,a){if(tg(e))throw Error(i(485));if((e=t.action)!==null){var o={payload:a,action:e,next:null,isTransition:!0,status:`pending`,value:null,reason:null,listeners:[],then:function(e){o.listeners.push(e)}};R.T===null?o.isTransition=!1:n(!0),r(o),(n=t.pending)===null?(o.next=t.pending=o,mm(t,o)):(o.next=n.next,t.pending=n.next=o)}}function mm(e,t){var n=t.action,r=t.payload,i=e.state;if(t.isTransition){var a=R.T,o={};o.types=a===null?null:a.types,R.T=o;try{var s=n(i,r),c=R.S;c!==null&&c(o,s),hm(e,t,s)}catch(n){_m(e,t,n)}finally{a!==null&&o.types!==null&&(a.types=o.types),R.T=a}}else try{a=n(i,r),hm(e,t,a)}catch(n){_m(e,t,n)}}function hm(e,t,n){typeof n==`object`&&n&&typeof n.then==`function`?n.then(function(n){gm(e,t,n)},function(n){return _m(e,t,n)}):gm(e,t,n)}function gm(e,t,n){t.status=`fulfilled`,t.value=n,vm(t),e.state=n,(t=e.pending)!==null&&((n=t.next)===t?e.pending=null:(n=n.next,t.next=n,mm(e,n)))}function _m(e,t,n){var r=e.pending;if(e.pending=null,r!==null){r=r.next;do t.status=`rejected`,t.reason=n,vm(t),t=t.next;while(t!==r)}e.action=null}function vm(e){e=e.listeners;for(var t=0;t<e.length;t++)(0,e[t])()}function ym(e,t){return t}function bm(e,t){if(J){var n=xy.formState;if(n!==null){e:{var r=Y;if(J){if(bl){t:{for(var i=bl,a=Sl;i.nodeType!==8;)if(!a||(i=nx(i.nextSibling))===null){i=null;break t}a=i.data,i=a===`F!`||a===`F`?i:null}if(i){bl=nx(i.nextSibling),r=i.data===`F!`;break e}}wl(r)}r=!1}r&&(t=n[0])}}return n=Sp(),n.memoizedState=n.baseState=t,r={pending:null,lanes:0,dispatch:null,lastRenderedReducer:ym,lastRenderedState:t},n.queue=r,n=Th.bind(null,Y,r),r.dispatch=n,r=dm(!1),a=eg.bind(null,Y,!1,r.queue),r=Sp(),i={state:t,dispatch:null,action:e,pending:null},r.queue=i,n=pm.bind(null,Y,i,a,n),i.dispatch=n,r.memoizedState=e,[t,n,!1]}function xm(e){return Sm(Cp(),ip,e)}function Sm(e,t,n){if(t=rm(e,t,ym)[0],e=nm(tm)[0],typeof t==`object`&&t&&typeof t.then==`function`)try{var r=Tp(t)}catch(e){throw e===ud?fd:e}else r=t;t=Cp();var i=t.queue,a=i.dispatch;return n!==t.memoizedState&&(Y.flags|=2048,Tm(9,{destroy:void 0},Cm.bind(null,i,n),null)),[r,a,e]}function Cm(e,t){e.action=t}function wm(e){var t=Cp(),n=ip;if(n!==null)return Sm(t,n,e);Cp(),t=t.memoizedState,n=Cp();var r=n.queue.dispatch;return n.memoizedState=e,[t,r,!1]}function Tm(e,t,n,r){return e={tag:e,create:n,deps:r,inst:t,next:null},(t=Y.updateQueue)===null&&(t=wp(),Y.updateQueue=t),(n=t.lastEffect)===null?t.lastEffect=e.next=e:(r=n.next,n.next=e,e.next=r,t.lastEffect=e),e}function Em(){return Cp().memoizedState}function eh(e,t,n,r){var i=Sp();Y.flags|=e,i.memoizedState=Tm(1|t,{destroy:void 0},n,r===void 0?null:r)}function th(e,t,n,r){var i=Cp();r=r===void 0?null:r;var a=i.memoizedState.inst;ip!==null&&r!==null&&mp(r,ip.memoizedState.deps)?i.memoizedState=Tm(t,a,n,r):(Y.flags|=e,i.memoizedState=Tm(1|t,a,n,r))}function nh(e,t){eh(8390656,8,e,t)}function rh(e,t){th(2048,8,e,t)}function ih(e){Y.flags|=4;var t=Y.updateQueue;if(t===null)t=wp(),Y.updateQueue=t,t.events=[e];else{var n=t.events;n===null?t.events=[e]:n.push(e)}}function ah(e){var t=Cp().memoizedState;return ih({ref:t,nextImpl:e}),function(){if(by&2)throw Error(i(440));return t.impl.apply(void 0,arguments)}}function oh(e,t){return th(4,2,e,t)}function sh(e,t){return th(4,4,e,t)}function ch(e,t){if(typeof t==`function`){e=e();var n=t(e);return function(){typeof n==`function`?n():t(null)}}if(t!=null)return e=e(),t.current=e,function(){t.current=null}}function lh(e,t,n){n=n==null?null:n.concat([e]),th(4,4,ch.bind(null,t,e),n)}function uh(){}function dh(e,t){var n=Cp();t=t===void 0?null:t;var r=n.memoizedState;return t!==null&&mp(t,r[1])?r[0]:(n.memoizedState=[e,t],e)}function fh(e,t){var n=Cp();t=t===void 0?null:t;var r=n.memoizedState;if(t!==null&&mp(t,r[1]))return r[0];if(r=e(),cp){vt(!0);try{e()}finally{vt(!1)}}return n.memoizedState=[r,t],r}function ph(e,t,n){return n===void 0||rp&0x40000000&&!(Z&261930)?e.memoizedState=t:(e.memoizedState=n,e=t4(),Y.lanes|=e,n2|=e,n)}function mh(e,t,n,r){return rs(n,t)?n:mf.current===null?!(rp&106)||rp&0x40000000&&!(Z&261930)?(Cg=!0,e.memoizedState=n):(e=t4(),Y.lanes|=e,n2|=e,t):(e=ph(e,n,r),rs(e,t)||(Cg=!0),e)}function hh(e,t,n,r,i){var a=z.p;z.p=a!==0&&8>a?a:8;var o=R.T,s={};s.types=o===null?null:o.types,R.T=s,eg(e,!1,t,n);try{var c=i(),l=R.S;l!==null&&l(s,c),typeof c==`object`&&c&&typeof c.then==`function`?Eh(e,t,id(c,r),e4(e)):Eh(e,t,r,e4(e))}catch(n){Eh(e,t,{then:function(){},status:`rejected`,reason:n},e4())}finally{z.p=a,o!==null&&s.types!==null&&(o.types=s.types),R.T=o}}function gh(){}function _h(e,t,n,r){if(e.tag!==5)throw Error(i(476));hh(e,vh(e).queue,t,ue,n===null?gh:function(){return yh(e),n(r)})}function vh(e){var t=e.memoizedState;if(t!==null)return t;t={memoizedState:ue,baseState:ue,baseQueue:null,queue:{pending:null,lanes:0,dispatch:null,lastRenderedReducer:tm,lastRenderedState:ue},next:null};var n={};return t.next={memoizedState:n,baseState:n,baseQueue:null,queue:{pending:null,lanes:0,dispatch:null,lastRenderedReducer:tm,lastRenderedState:n},next:null},e.memoizedState=t,(e=e.alternate)!==null&&(e.memoizedState=t),t}function yh(e){var t=vh(e);t.next===null&&(t=e.alternate.memoizedState),Eh(e,t.next.queue,{},e4())}function bh(){return mu(_5)}function xh(){return Cp().memoizedState}function Sh(){return Cp().memoizedState}function Ch(e){for(var t=e.return;t!==null;){switch(t.tag){case 24:case 3:var n=e4();e=af(n);var r=of(t,e,n);r!==null&&(r4(r,t,n),sf(r,t,n)),t={cache:xu()},e.payload=t;return}t=t.return}}function wh(e,t,n){var r=e4();n={lane:r,revertLane:0,gesture:null,action:n,hasEagerState:!1,eagerState:null,next:null},tg(e)?ng(t,n):(n=hc(e,t,n,r))!==null&&(r4(n,e,r),rg(n,t,r))}function Th(e,t,n){Eh(e,t,n,e4())}function Eh(e,t,n,r){var i={lane:r,revertLane:0,gesture:null,action:n,hasEagerState:!1,eagerState:null,next:null};if(tg(e))ng(t,i);else{var a=e.alternate;if(e.lanes===0&&(a===null||a.lanes===0)&&(a=t.lastRenderedReducer)!==null)try{var o=t.lastRenderedState,s=a(o,n);if(i.hasEagerState=!0,i.eagerState=s,rs(s,o))return mc(e,t,i,0),xy===null&&pc(),!1}catch{}if((n=hc(e,t,i,r))!==null)return r4(n,e,r),rg(n,t,r),!0}return!1}function eg(e,t,n,r){if(r={lane:2,revertLane:e6(),gesture:null,action:r,hasEagerState:!1,eagerState:null,next:null},tg(e)){if(t)throw Error(i(479))}else(t=hc(e,n,r,2))!==null&&r4(t,e,2)}function tg(e){var t=e.alternate;return e===Y||t!==null&&t===Y}function ng(e,t){sp=op=!0;var n=e.pending;n===null?t.next=t:(t.next=n.next,n.next=t),e.pending=t}function rg(e,t,n){if(n&4194048){var r=t.lanes;r&=e.pendingLanes,n|=r,t.lanes=n,ln(e,n)}}var ig={readContext:mu,use:Ep,useCallback:pp,useContext:pp,useEffect:pp,useImperativeHandle:pp,useLayoutEffect:pp,useInsertionEffect:pp,useMemo:pp,useReducer:pp,useRef:pp,useState:pp,useDebugValue:pp,useDeferredValue:pp,useTransition:pp,useSyncExternalStore:pp,useId:pp,useHostTransitionStatus:pp,useFormState:pp,useActionState:pp,useOptimistic:pp,useMemoCache:pp,useCacheRefresh:pp,useEffectEvent:pp},ag={readContext:mu,use:Ep,useCallback:function(e,t){return Sp().memoizedState=[e,t===void 0?null:t],e},useContext:mu,useEffect:nh,useImperativeHandle:function(e,t,n){n=n==null?null:n.concat([e]),eh(4194308,4,ch.bind(null,t,e),n)},useLayoutEffect:function(e,t){return eh(4194308,4,e,t)},useInsertionEffect:function(e,t){eh(4,2,e,t)},useMemo:function(e,t){var n=Sp();t=t===void 0?null:t;var r=e();if(cp){vt(!0);try{e()}finally{vt(!1)}}return n.memoizedState=[r,t],r},useReducer:function(e,t,n){var r=Sp();if(n!==void 0){var i=n(t);if(cp){vt(!0);try{n(t)}finally{vt(!1)}}}else i=t;return r.memoizedState=r.baseState=i,e={pending:null,lanes:0,dispatch:null,lastRenderedReducer:e,lastRenderedState:i},r.queue=e,e=e.dispatch=wh.bind(null,Y,e),[r.memoizedState,e]},useRef:function(e){var t=Sp();return e={current:e},t.memoizedState=e},useState:function(e){e=dm(e);var t=e.queue,n=Th.bind(null,Y,t);return t.dispatch=n,[e.memoizedState,n]},useDebugValue:uh,useDeferredValue:function(e,t){return ph(Sp(),e,t)},useTransition:function(){var e=dm(!1);return e=hh.bind(null,Y,e.queue,!0,!1),Sp().memoizedState=e,[!1,e]},useSyncExternalStore:function(e,t,n){var r=Y,a=Sp();if(J){if(n===void 0)throw Error(i(407));n=n()}else{if(n=t(),xy===null)throw Error(i(349));Z&127||om(r,t,n)}a.memoizedState=n;var o={value:n,getSnapshot:t};return a.queue=o,nh(cm.bind(null,r,o,e),[e]),r.flags|=2048,Tm(9,{destroy:void 0},sm.bind(null,r,o,n,t),null),n},useId:function(){var e=Sp(),t=xy.identifierPrefix;if(J){var n=pl,r=fl;n=(r&~(1<<32-yt(r)-1)).toString(32)+n,t=`_`+t+`R_`+n,n=lp++,0<n&&(t+=`H`+n.toString(32)),t+=`_`}else n=fp++,t=`_`+t+`r_`+n.toString(32)+`_`;return e.memoizedState=t},useHostTransitionStatus:bh,useFormState:bm,useActionState:bm,useOptimistic:function(e){var t=Sp();t.memoizedState=t.baseState=e;var n={pending:null,lanes:0,dispatch:null,lastRenderedReducer:null,lastRenderedState:null};return t.queue=n,t=eg.bind(null,Y,!0,n),n.dispatch=t,[e,t]},useMemoCache:em,useCacheRefresh:function(){return Sp().memoizedState=Ch.bind(null,Y)},useEffectEvent:function(e){var t=Sp(),n={impl:e};return t.memoizedState=n,function(){if(by&2)throw Error(i(440));return n.impl.apply(void 0,arguments)}}},og={readContext:mu,use:Ep,useCallback:dh,useContext:mu,useEffect:rh,useImperativeHandle:lh,useInsertionEffect:oh,useLayoutEffect:sh,useMemo:fh,useReducer:nm,useRef:Em,useState:function(){return nm(tm)},useDebugValue:uh,useDeferredValue:function(e,t){return mh(Cp(),ip.memoizedState,e,t)},useTransition:function(){var e=nm(tm)[0],t=Cp().memoizedState;return[typeof e==`boolean`?e:Tp(e),t]},useSyncExternalStore:am,useId:xh,useHostTransitionStatus:bh,useFormState:xm,useActionState:xm,useOptimistic:function(e,t){return fm(Cp(),ip,e,t)},useMemoCache:em,useCacheRefresh:Sh,useEffectEvent:ah},sg={readContext:mu,use:Ep,useCallback:dh,useContext:mu,useEffect:rh,useImperativeHandle:lh,useInsertionEffect:oh,useLayoutEffect:sh,useMemo:fh,useReducer:im,useRef:Em,useState:function(){return im(tm)},useDebugValue:uh,useDeferredValue:function(e,t){var n=Cp();return ip===null?ph(n,e,t):mh(n,ip.memoizedState,e,t)},useTransition:function(){var e=im(tm)[0],t=Cp().memoizedState;return[typeof e==`boolean`?e:Tp(e),t]},useSyncExternalStore:am,useId:xh,useHostTransitionStatus:bh,useFormState:wm,useActionState:wm,useOptimistic:function(e,t){var n=Cp();return ip===null?(n.baseState=e,[e,n.queue.dispatch]):fm(n,ip,e,t)},useMemoCache:em,useCacheRefresh:Sh,useEffectEvent:ah};function cg(e,t,n,r){t=e.memoizedState,n=n(r,t),n=n==null?t:w({},t,n),e.memoizedState=n,e.lanes===0&&(e.updateQueue.baseState=n)}var lg={enqueueSetState:function(e,t,n){e=e._reactInternals;var r=e4(),i=af(r);i.payload=t,n!=null&&(i.callback=n),(t=of(e,i,r))!==null&&(r4(t,e,r),sf(t,e,r))},enqueueReplaceState:function(e,t,n){e=e._reactInternals;var r=e4(),i=af(r);i.tag=1,i.payload=t,n!=null&&(i.callback=n),(t=of(e,i,r))!==null&&(r4(t,e,r),sf(t,e,r))},enqueueForceUpdate:function(e,t){e=e._reactInternals;var n=e4(),r=af(n);r.tag=2,t!=null&&(r.callback=t),(t=of(e,r,n))!==null&&(r4(t,e,n),sf(t,e,n))}};function ug(e,t,n,r,i,a,o){return typeof(e=e.stateNode).shouldComponentUpdate==`function`?e.shouldComponentUpdate(r,a,o):t.prototype&&t.prototype.isPureReactComponent?!is(n,r)||!is(i,a):!0}function dg(e,t,n,r){e=t.state,typeof t.componentWillReceiveProps==`function`&&t.componentWillReceiveProps(n,r),typeof t.UNSAFE_componentWillReceiveProps==`function`&&t.UNSAFE_componentWillReceiveProps(n,r),t.state!==e&&lg.enqueueReplaceState(t,t.state,null)}function fg(e,t){var n=t;if(`ref`in t)for(var r in n={},t)r!==`ref`&&(n[r]=t[r]);if(e=e.defaultProps)for(var i in n===t&&(n=w({},n)),e)n[i]===void 0&&(n[i]=e[i]);return n}function pg(e){lc(e)}function mg(e){console.error(e)}function hg(e){lc(e)}function gg(e,t){try{(0,e.onUncaughtError)(t.value,{componentStack:t.stack})}catch(e){setTimeout(function(){throw e})}}function _g(e,t,n){try{(0,e.onCaughtError)(n.value,{componentStack:n.stack,errorBoundary:t.tag===1?t.stateNode:null})}catch(e){setTimeout(function(){throw e})}}function vg(e,t,n){return n=af(n),n.tag=3,n.payload={element:null},n.callback=function(){gg(e,t)},n}function yg(e){return e=af(e),e.tag=3,e}function bg(e,t,n,r){var i=n.type.getDerivedStateFromError;if(typeof i==`function`){var a=r.value;e.payload=function(){return i(a)},e.callback=function(){_g(t,n,r)}}var o=n.stateNode;o!==null&&typeof o.componentDidCatch==`function`&&(e.callback=function(){_g(t,n,r),typeof i!=`function`&&(m2===null?m2=new Set([this]):m2.add(this));var e=r.stack;this.componentDidCatch(r.value,{componentStack:e===null?``:e})})}function xg(e,t,n,r,a){if(n.flags|=32768,typeof r==`object`&&r&&typeof r.then==`function`){if((t=n.alternate)!==null&&du(t,n,a,!0),(n=yf.current)!==null){switch(n.tag){case 31:case 13:case 19:return bf===null?m4():n.alternate===null&&t2===0&&(t2=3),n.flags&=-257,n.flags|=65536,n.lanes=a,r===pd?n.flags|=16384:((t=n.updateQueue)===null?n.updateQueue=new Set([r]):t.add(r),l3(e,r,a)),!1;case 22:return n.flags|=65536,r===pd?n.flags|=16384:((t=n.updateQueue)===null?(t={transitions:null,markerInstances:null,retryQueue:new Set([r])},n.updateQueue=t):(n=t.retryQueue)===null?t.retryQueue=new Set([r]):n.add(r),l3(e,r,a)),!1}throw Error(i(435,n.tag))}return l3(e,r,a),m4(),!1}if(J)return(t=yf.current)===null?(r!==Cl&&(t=Error(i(423),{cause:r}),ru(il(t,n))),e=e.current.alternate,e.flags|=65536,a&=-a,e.lanes|=a,r=il(r,n),a=vg(e.stateNode,r,a),cf(e,a),t2!==4&&(t2=2)):(!(t.flags&65536)&&(t.flags|=256),t.flags|=65536,t.lanes=a,r!==Cl&&(e=Error(i(422),{cause:r}),ru(il(e,n)))),!1;var o=Error(i(520),{cause:r});if(o=il(o,n),s2===null?s2=[o]:s2.push(o),t2!==4&&(t2=2),t===null)return!0;r=il(r,n),n=t;do{switch(n.tag){case 3:return n.flags|=65536,e=a&-a,n.lanes|=e,e=vg(n.stateNode,r,e),cf(n,e),!1;case 1:if(t=n.type,o=n.stateNode,!(n.flags&128)&&(typeof t.getDerivedStateFromError==`function`||o!==null&&typeof o.componentDidCatch==`function`&&(m2===null||!m2.has(o))))return n.flags|=65536,a&=-a,n.lanes|=a,a=yg(a),bg(a,e,n,r),cf(n,a),!1;break;case 22:if(n.memoizedState!==null)return n.flags|=65536,!1}n=n.return}while(n!==null);return!1}var Sg=Error(i(461)),Cg=!1;function wg(e,t,n,r){t.child=e===null?ef(t,null,n,r):Ed(t,e.child,n,r)}function Tg(e,t,n,r,i){n=n.render;var a=t.ref;if(`ref`in r){var o={};for(var s in r)s!==`ref`&&(o[s]=r[s])}else o=r;return pu(t),r=hp(e,t,n,o,a,i),s=yp(),e!==null&&!Cg?(bp(e,t,i),E_(e,t,i)):(J&&s&&gl(t),t.flags|=1,wg(e,t,r,i),t.child)}function Eg(e,t,n,r,i){if(e===null){var a=n.type;return typeof a==`function`&&!Sc(a)&&a.defaultProps===void 0&&n.compare===null?(t.tag=15,t.type=a,e_(e,t,a,r,i)):(e=Tc(n.type,null,r,t,t.mode,i),e.ref=t.ref,e.return=t,t.child=e)}if(a=e.child,!e1(e,i)){var o=a.memoizedProps;if(n=n.compare,n=n===null?is:n,n(o,r)&&e.ref===t.ref)return E_(e,t,i)}return t.flags|=1,e=Cc(a,r),e.ref=t.ref,e.return=t,t.child=e}function e_(e,t,n,r,i){if(e!==null){var a=e.memoizedProps;if(is(a,r)&&e.ref===t.ref){if(Cg=!1,t.pendingProps=r=a,e1(e,i))e.flags&131072&&(Cg=!0);else return t.lanes=e.lanes,E_(e,t,i)}}return c_(e,t,n,r,i)}function t_(e,t,n,r){var i=r.children,a=e===null?null:e.memoizedState;if(e===null&&t.stateNode===null&&(t.stateNode={_visibility:1,_pendingMarkers:null,_retryCache:null,_transitions:null}),r.mode===`hidden`){if(t.flags&128){if(a=a===null?n:a.baseLanes|n,e!==null){for(r=t.child=e.child,i=0;r!==null;)i=i|r.lanes|r.childLanes,r=r.sibling;r=i&~a}else r=0,t.child=null;return r_(e,t,a,n,r)}if(n&536870912)t.memoizedState={baseLanes:0,cachePool:null},e!==null&&cd(t,a===null?null:a.cachePool),a===null?_f():gf(t,a),Cf(t);else return r=t.lanes=536870912,r_(e,t,a===null?n:a.baseLanes|n,n,r)}else a===null?(e!==null&&cd(t,null),_f(),wf()):(cd(t,a.cachePool),gf(t,a),wf(),t.memoizedState=null);return wg(e,t,i,n),t.child}function n_(e,t){return e!==null&&e.tag===22||t.stateNode!==null||(t.stateNode={_visibility:1,_pendingMarkers:null,_retryCache:null,_transitions:null}),t.sibling}function r_(e,t,n,r,i){var a=sd();return a=a===null?null:{parent:bu._currentValue,pool:a},t.memoizedState={baseLanes:n,cachePool:a},e!==null&&cd(t,null),_f(),Cf(t),e!==null&&du(e,t,r,!0),t.childLanes=i,null}function i_(e,t){return t=__({mode:t.mode,children:t.children},e.mode),t.ref=e.ref,e.child=t,t.return=e,t}function a_(e,t,n){return Ed(t,e.child,null,n),e=i_(t,t.pendingProps),e.flags|=2,Tf(t),t.memoizedState=null,e}function o_(e,t,n){var r=t.pendingProps,a=!!(t.flags&128);if(t.flags&=-129,e===null){if(J){if(r.mode===`hidden`)return e=i_(t,r),t.lanes=536870912,e.memoizedState={baseLanes:0,cachePool:null},n_(null,e);if(Sf(t),(e=bl)?(e=T8(e,Sl),(e=e!==null&&e.data===`&`?e:null)!==null&&(t.memoizedState={dehydrated:e,treeContext:dl===null?null:{id:fl,overflow:pl},retryLane:536870912,hydrationErrors:null},n=tl(e),n.return=t,t.child=n,yl=t,bl=null)):e=null,e===null)throw wl(t);return t.lanes=536870912,null}return i_(t,r)}var o=e.memoizedState;if(o!==null){var s=o.dehydrated;if(Sf(t),a){if(t.flags&256)t.flags&=-257,t=a_(e,t,n);else if(t.memoizedState!==null)t.child=e.child,t.flags|=128,t=null;else throw Error(i(558))}else if(Cg||du(e,t,n,!1),a=(n&e.childLanes)!==0,Cg||a){if(mf.current===null){if((r=xy)!==null&&(s=un(r,n))!==0&&s!==o.retryLane)throw o.retryLane=s,gc(e,s),r4(r,e,s),Sg;m4()}t=a_(e,t,n)}else e=o.treeContext,bl=nx(s.nextSibling),yl=t,J=!0,xl=null,Sl=!1,e!==null&&vl(t,e),t=i_(t,r),t.flags|=0x8001000;return t}return e=Cc(e.child,{mode:r.mode,children:r.children}),e.ref=t.ref,t.child=e,e.return=t,e}function s_(e,t){var n=t.ref;if(n===null)e!==null&&e.ref!==null&&(t.flags|=4194816);else{if(typeof n!=`function`&&typeof n!=`object`)throw Error(i(284));(e===null||e.ref!==n)&&(t.flags|=4194816)}}function c_(e,t,n,r,i){return pu(t),n=hp(e,t,n,r,void 0,i),r=yp(),e!==null&&!Cg?(bp(e,t,i),E_(e,t,i)):(J&&r&&gl(t),t.flags|=1,wg(e,t,n,i),t.child)}function l_(e,t,n,r,i,a){return pu(t),t.updateQueue=null,n=_p(t,r,n,i),gp(e),r=yp(),e!==null&&!Cg?(bp(e,t,a),E_(e,t,a)):(J&&r&&gl(t),t.flags|=1,wg(e,t,n,a),t.child)}function u_(e,t,n,r,i){if(pu(t),t.stateNode===null){var a=yc,o=n.contextType;typeof o==`object`&&o&&(a=mu(o)),a=new n(r,a),t.memoizedState=a.state!==null&&a.state!==void 0?a.state:null,a.updater=lg,t.stateNode=a,a._reactInternals=t,a=t.stateNode,a.props=r,a.state=t.memoizedState,a.refs={},nf(t),o=n.contextType,a.context=typeof o==`object`&&o?mu(o):yc,a.state=t.memoizedState,typeof(o=n.getDerivedStateFromProps)==`function`&&(cg(t,n,o,r),a.state=t.memoizedState),typeof n.getDerivedStateFromProps==`function`||typeof a.getSnapshotBeforeUpdate==`function`||typeof a.UNSAFE_componentWillMount!=`function`&&typeof a.componentWillMount!=`function`||(o=a.state,typeof a.componentWillMount==`function`&&a.componentWillMount(),typeof a.UNSAFE_componentWillMount==`function`&&a.UNSAFE_componentWillMount(),o!==a.state&&lg.enqueueReplaceState(a,a.state,null),df(t,r,a,i),uf(),a.state=t.memoizedState),typeof a.componentDidMount==`function`&&(t.flags|=4194308),r=!0}else if(e===null){a=t.stateNode;var s=t.memoizedProps,c=fg(n,s);a.props=c;var l=a.context,u=n.contextType;o=yc,typeof u==`object`&&u&&(o=mu(u));var d=n.getDerivedStateFromProps;u=typeof d==`function`||typeof a.getSnapshotBeforeUpdate==`function`,s=t.pendingProps!==s,u||typeof a.UNSAFE_componentWillReceiveProps!=`function`&&typeof a.componentWillReceiveProps!=`function`||(s||l!==o)&&dg(t,a,r,o),tf=!1;var f=t.memoizedState;a.state=f,df(t,r,a,i),uf(),l=t.memoizedState,s||f!==l||tf?(typeof d==`function`&&(cg(t,n,d,r),l=t.memoizedState),(c=tf||ug(t,n,c,r,f,l,o))?(u||typeof a.UNSAFE_componentWillMount!=`function`&&typeof a.componentWillMount!=`function`||(typeof a.componentWillMount==`function`&&a.componentWillMount(),typeof a.UNSAFE_componentWillMount==`function`&&a.UNSAFE_componentWillMount()),typeof a.componentDidMount==`function`&&(t.flags|=4194308)):(typeof a.componentDidMount==`function`&&(t.flags|=4194308),t.memoizedProps=r,t.memoizedState=l),a.props=r,a.state=l,a.context=o,r=c):(typeof a.componentDidMount==`function`&&(t.flags|=4194308),r=!1)}else{a=t.stateNode,rf(e,t),o=t.memoizedProps,u=fg(n,o),a.props=u,d=t.pendingProps,f=a.context,l=n.contextType,c=yc,typeof l==`object`&&l&&(c=mu(l)),s=n.getDerivedStateFromProps,(l=typeof s==`function`||typeof a.getSnapshotBeforeUpdate==`function`)||typeof a.UNSAFE_componentWillReceiveProps!=`function`&&typeof a.componentWillReceiveProps!=`function`||(o!==d||f!==c)&&dg(t,a,r,c),tf=!1,f=t.memoizedState,a.state=f,df(t,r,a,i),uf();var p=t.memoizedState;o!==d||f!==p||tf||e!==null&&e.dependencies!==null&&fu(e.dependencies)?(typeof s==`function`&&(cg(t,n,s,r),p=t.memoizedState),(u=tf||ug(t,n,u,r,f,p,c)||e!==null&&e.dependencies!==null&&fu(e.dependencies))?(l||typeof a.UNSAFE_componentWillUpdate!=`function`&&typeof a.componentWillUpdate!=`function`||(typeof a.componentWillUpdate==`function`&&a.componentWillUpdate(r,p,c),typeof a.UNSAFE_componentWillUpdate==`function`&&a.UNSAFE_componentWillUpdate(r,p,c)),typeof a.componentDidUpdate==`function`&&(t.flags|=4),typeof a.getSnapshotBeforeUpdate==`function`&&(t.flags|=1024)):(typeof a.componentDidUpdate!=`function`||o===e.memoizedProps&&f===e.memoizedState||(t.flags|=4),typeof a.getSnapshotBeforeUpdate!=`function`||o===e.memoizedProps&&f===e.memoizedState||(t.flags|=1024),t.memoizedProps=r,t.memoizedState=p),a.props=r,a.state=p,a.context=c,r=u):(typeof a.componentDidUpdate!=`function`||o===e.memoizedProps&&f===e.memoizedState||(t.flags|=4),typeof a.getSnapshotBeforeUpdate!=`function`||o===e.memoizedProps&&f===e.memoizedState||(t.flags|=1024),r=!1)}return a=r,s_(e,t),r=!!(t.flags&128),a||r?(a=t.stateNode,n=r&&typeof n.getDerivedStateFromError!=`function`?null:a.render(),t.flags|=1,e!==null&&r?(t.child=Ed(t,e.child,null,i),t.child=Ed(t,null,n,i)):wg(e,t,n,i),t.memoizedState=a.state,e=t.child):e=E_(e,t,i),e}function d_(e,t,n,r){return tu(),t.flags|=256,wg(e,t,n,r),t.child}var f_={dehydrated:null,treeContext:null,retryLane:0,hydrationErrors:null};function p_(e){return{baseLanes:e,cachePool:ld()}}function m_(e,t,n){return e=e===null?0:e.childLanes&~n,t&&(e|=a2),e}function h_(e,t,n){var r=t.pendingProps,i=!1,a=!!(t.flags&128),o;if((o=a)||(o=e!==null&&e.memoizedState===null?!1:!!(Ef.current&2)),o&&(i=!0,t.flags&=-129),o=!!(t.flags&32),t.flags&=-33,e===null){if(J){if(i?xf(t):wf(),(e=bl)?(e=T8(e,Sl),(e=e!==null&&e.data!==`&`?e:null)!==null&&(t.memoizedState={dehydrated:e,treeContext:dl===null?null:{id:fl,overflow:pl},retryLane:536870912,hydrationErrors:null},n=tl(e),n.return=t,t.child=n,yl=t,bl=null)):e=null,e===null)throw wl(t);return t.lanes=ex(e)?32:536870912,null}return a=r.children,r=r.fallback,i?(wf(),i=t.mode,a=__({mode:`hidden`,children:a},i),r=Ec(r,i,n,null),a.return=t,r.return=t,a.sibling=r,t.child=a,r=t.child,r.memoizedState=p_(n),r.childLanes=m_(e,o,n),t.memoizedState=f_,n_(null,r)):(xf(t),g_(t,a))}var s=e.memoizedState;if(s!==null){var c=s.dehydrated;if(c!==null)return y_(e,t,a,o,r,c,s,n)}return i?(wf(),i=r.fallback,a=t.mode,s=e.child,c=s.sibling,r=Cc(s,{mode:`hidden`,children:r.children}),r.subtreeFlags=s.subtreeFlags&0x47f00000,c===null?(i=Ec(i,a,n,null),i.flags|=2):i=Cc(c,i),i.return=t,r.return=t,r.sibling=i,t.child=r,n_(null,r),r=t.child,(i=e.child.memoizedState)===null?i=p_(n):((a=i.cachePool)===null?a=ld():(s=bu._currentValue,a=a.parent===s?a:{parent:s,pool:s}),i={baseLanes:i.baseLanes|n,cachePool:a}),r.memoizedState=i,r.childLanes=m_(e,o,n),t.memoizedState=f_,n_(e.child,r)):(xf(t),n=e.child,e=n.sibling,n=Cc(n,{mode:`visible`,children:r.children}),n.return=t,n.sibling=null,e!==null&&((o=t.deletions)===null?(t.deletions=[e],t.flags|=16):o.push(e)),t.child=n,t.memoizedState=null,n)}function g_(e,t){return t=__({mode:`visible`,children:t},e.mode),t.return=e,e.child=t}function __(e,t){return e=xc(22,e,null,t),e.lanes=0,e}function v_(e,t,n){return Ed(t,e.child,null,n),e=g_(t,t.pendingProps.children),e.flags|=2,t.memoizedState=null,e}function y_(e,t,n,r,a,o,s,c){if(n)return t.flags&256?(xf(t),t.flags&=-257,v_(e,t,c)):t.memoizedState===null?(wf(),o=a.fallback,s=t.mode,a=__({mode:`visible`,children:a.children},s),o=Ec(o,s,c,null),o.flags|=2,a.return=t,o.return=t,a.sibling=o,t.child=a,Ed(t,e.child,null,c),a=t.child,a.memoizedState=p_(c),a.childLanes=m_(e,r,c),t.memoizedState=f_,n_(null,a)):(wf(),t.child=e.child,t.flags|=128,null);if(xf(t),ex(o)){if(r=o.nextSibling&&o.nextSibling.dataset)var l=r.dgst;return(r=l)!==``&&(a=Error(i(419)),a.stack=``,a.digest=r,ru({value:a,source:null,stack:null})),v_(e,t,c)}if(Cg||du(e,t,c,!1),r=(c&e.childLanes)!==0,Cg||r){if(mf.current!==null)return v_(e,t,c);if((r=xy)!==null&&(a=un(r,c))!==0&&a!==s.retryLane)throw s.retryLane=a,gc(e,a),r4(r,e,a),Sg;return E8(o)||m4(),v_(e,t,c)}return E8(o)?(t.flags|=192,t.child=e.child,null):(e=s.treeContext,bl=nx(o.nextSibling),yl=t,J=!0,xl=null,Sl=!1,e!==null&&vl(t,e),t=g_(t,a.children),t.flags|=0x8001000,t)}function b_(e,t,n){e.lanes|=t;var r=e.alternate;r!==null&&(r.lanes|=t),lu(e.return,t,n)}function x_(e){for(var t=null;e!==null;){var n=e.alternate;n!==null&&np(n)===null&&(t=e),e=e.sibling}return t}function S_(e,t,n,r,i,a){var o=e.memoizedState;o===null?e.memoizedState={isBackwards:t,rendering:null,renderingStartTime:0,last:r,tail:n,tailMode:i,treeForkCount:a}:(o.isBackwards=t,o.rendering=null,o.renderingStartTime=0,o.last=r,o.tail=n,o.tailMode=i,o.treeForkCount=a)}function C_(e){var t=e.child;for(e.child=null;t!==null;){var n=t.sibling;t.sibling=e.child,e.child=t,t=n}}function w_(e,t,n){var r=t.pendingProps,i=r.revealOrder,a=r.tail;r=r.children;var o=Ef.current;if(t.flags&128)return ep(t,o),null;var s=!!(o&2);if(s?(o=o&1|2,t.flags|=128):o&=1,ep(t,o),i===`backwards`&&e!==null?(C_(e),wg(e,t,r,n),C_(e)):wg(e,t,r,n),r=J?cl:0,!s&&e!==null&&e.flags&128)e:for(e=t.child;e!==null;){if(e.tag===13)e.memoizedState!==null&&b_(e,n,t);else if(e.tag===19)b_(e,n,t);else if(e.child!==null){e.child.return=e,e=e.child;continue}if(e===t)break;for(;e.sibling===null;){if(e.return===null||e.return===t)break e;e=e.return}e.sibling.return=e.return,e=e.sibling}switch(i){case`backwards`:(n=x_(t.child))===null?(i=t.child,t.child=null):(i=n.sibling,n.sibling=null,C_(t)),S_(t,!0,i,null,a,r);break;case`unstable_legacy-backwards`:for(n=null,i=t.child,t.child=null;i!==null;){if((e=i.alternate)!==null&&np(e)===null){t.child=i;break}e=i.sibling,i.sibling=n,n=i,i=e}S_(t,!0,n,null,a,r);break;case`together`:S_(t,!1,null,null,void 0,r);break;case`independent`:t.memoizedState=null;break;default:(n=x_(t.child))===null?(i=t.child,t.child=null):(i=n.sibling,n.sibling=null),S_(t,!1,i,n,a,r)}return t.child}function T_(e,t,n){var r=t.pendingProps;return su(t,t.type,r.value),wg(e,t,r.children,n),t.child}function E_(e,t,n){if(e!==null&&(t.dependencies=e.dependencies),n2|=t.lanes,(n&t.childLanes)===0){if(e!==null){if(du(e,t,n,!1),(n&t.childLanes)===0)return null}else return null}if(e!==null&&t.child!==e.child)throw Error(i(153));if(t.child!==null){for(e=t.child,n=Cc(e,e.pendingProps),t.child=n,n.return=t;e.sibling!==null;)e=e.sibling,n=n.sibling=Cc(e,e.pendingProps),n.return=t;n.sibling=null}return t.child}function e1(e,t){return(e.lanes&t)!==0||!!((e=e.dependencies)!==null&&fu(e))}function t1(e,t,n){switch(t.tag){case 3:ve(t,t.stateNode.containerInfo),su(t,bu,e.memoizedState.cache),tu();break;case 27:case 5:be(t);break;case 4:ve(t,t.stateNode.containerInfo);break;case 10:su(t,t.type,t.memoizedProps.value);break;case 31:if(t.memoizedState!==null)return t.flags|=128,Sf(t),null;break;case 13:var r=t.memoizedState;if(r!==null){if(r.dehydrated!==null)return xf(t),t.flags|=128,null;r=du(e,t,n,!1);var i=t.child.childLanes;return r||(n&i)!==0?h_(e,t,n):(xf(t),(e=E_(e,t,n))===null?null:e.sibling)}xf(t);break;case 19:if(t.flags&128)return w_(e,t,n);if(i=!!(e.flags&128),r=(n&t.childLanes)!==0,r||=(du(e,t,n,!1),(n&t.childLanes)!==0),i){if(r)return w_(e,t,n);t.flags|=128}if((i=t.memoizedState)!==null&&(i.rendering=null,i.tail=null,i.lastEffect=null),ep(t,Ef.current),r)break;return null;case 22:return t.lanes=0,t_(e,t,n,t.pendingProps);case 24:su(t,bu,e.memoizedState.cache)}return E_(e,t,n)}function n1(e,t,n){if(e!==null){if(e.memoizedProps!==t.pendingProps)Cg=!0;else{if(!e1(e,n)&&!(t.flags&128))return Cg=!1,t1(e,t,n);Cg=!!(e.flags&131072)}}else Cg=!1,J&&t.flags&1048576&&hl(t,cl,t.index);switch(t.lanes=0,t.tag){case 16:e:{var r=t.pendingProps;if(e=gd(t.elementType),t.type=e,typeof e==`function`)Sc(e)?(r=fg(e,r),t.tag=1,t=u_(null,t,e,r,n)):(t.tag=0,t=c_(null,t,e,r,n));else{if(e!=null){var a=e.$$typeof;if(a===N){t.tag=11,t=Tg(null,t,e,r,n);break e}if(a===I){t.tag=14,t=Eg(null,t,e,r,n);break e}if(a===M){t.tag=10,t.type=e,t=T_(null,t,n);break e}}throw t=ce(e)||e,Error(i(306,t,``))}}return t;case 0:return c_(e,t,t.type,t.pendingProps,n);case 1:return r=t.type,a=fg(r,t.pendingProps),u_(e,t,r,a,n);case 3:e:{if(ve(t,t.stateNode.containerInfo),e===null)throw Error(i(387));r=t.pendingProps;var o=t.memoizedState;a=o.element,rf(e,t),df(t,r,null,n);var s=t.memoizedState;if(r=s.cache,su(t,bu,r),r!==o.cache&&uu(t,[bu],n,!0),uf(),r=s.element,o.isDehydrated){if(o={element:r,isDehydrated:!1,cache:s.cache},t.updateQueue.baseState=o,t.memoizedState=o,t.flags&256){t=d_(e,t,r,n);break e}if(r!==a){a=il(Error(i(424)),t),ru(a),t=d_(e,t,r,n);break e}for(e=(e=t.stateNode.containerInfo).nodeType===9?e.body:e.nodeName===`HTML`?e.ownerDocument.body:e,bl=nx(e.firstChild),yl=t,J=!0,xl=null,Sl=!0,n=ef(t,null,r,n),t.child=n;n;)n.flags=n.flags&-3|0x8001000,n=n.sibling}else{if(tu(),r===a){t=E_(e,t,n);break e}wg(e,t,r,n)}t=t.child}return t;case 26:return s_(e,t),e===null?(n=gx(t.type,null,t.pendingProps,null))?t.memoizedState=n:J||(t.stateNode=ob(t.type,t.pendingProps,ge.current,t)):t.memoizedState=gx(t.type,e.memoizedProps,t.pendingProps,e.memoizedState),null;case 27:return be(t),e===null&&J&&(r=t.stateNode=sx(t.type,t.pendingProps,ge.current),yl=t,Sl=!0,a=bl,hb(t.type)?(rx=a,bl=nx(r.firstChild)):bl=a),wg(e,t,t.pendingProps.children,n),s_(e,t),e===null&&(t.flags|=4194304),t.child;case 5:return e===null&&J&&((a=r=bl)&&((r=C8(r,t.type,t.pendingProps,Sl))===null?a=!1:(t.stateNode=r,yl=t,bl=nx(r.firstChild),Sl=!1,a=!0)),a||wl(t)),be(t),a=t.type,o=t.pendingProps,s=e===null?null:e.memoizedProps,r=o.children,sb(a,o)?r=null:s!==null&&sb(a,s)&&(t.flags|=32),t.memoizedState!==null&&(a=hp(e,t,vp,null,null,n),_5._currentValue=a),s_(e,t),wg(e,t,r,n),t.child;case 6:return e===null&&J&&((e=n=bl)&&((n=w8(n,t.pendingProps,Sl))===null?e=!1:(t.stateNode=n,yl=t,bl=null,e=!0)),e||wl(t)),null;case 13:return h_(e,t,n);case 4:return ve(t,t.stateNode.containerInfo),r=t.pendingProps,e===null?t.child=Ed(t,null,r,n):wg(e,t,r,n),t.child;case 11:return Tg(e,t,t.type,t.pendingProps,n);case 7:return r=t.pendingProps,s_(e,t),wg(e,t,r,n),t.child;case 8:case 12:return wg(e,t,t.pendingProps.children,n),t.child;case 10:return T_(e,t,n);case 9:return a=t.type._context,r=t.pendingProps.children,pu(t),a=mu(a),r=r(a),t.flags|=1,wg(e,t,r,n),t.child;case 14:return Eg(e,t,t.type,t.pendingProps,n);case 15:return e_(e,t,t.type,t.pendingProps,n);case 19:return w_(e,t,n);case 31:return o_(e,t,n);case 22:return t_(e,t,n,t.pendingProps);case 24:return pu(t),r=mu(bu),e===null?((a=sd())===null&&(a=xy,o=xu(),a.pooledCache=o,o.refCount++,o!==null&&(a.pooledCacheLanes|=n),a=o),t.memoizedState={parent:r,cache:a},nf(t),su(t,bu,a)):((e.lanes&n)!==0&&(rf(e,t),df(t,null,null,n),uf()),a=e.memoizedState,o=t.memoizedState,a.parent===r?(r=o.cache,su(t,bu,r),r!==a.cache&&uu(t,[bu],n,!0)):(a={parent:r,cache:r},t.memoizedState=a,t.lanes===0&&(t.memoizedState=t.updateQueue.baseState=a),su(t,bu,r))),wg(e,t,t.pendingProps.children,n),t.child;case 30:return t.stateNode===null&&(t.stateNode={autoName:null,paired:null,clones:null,ref:null}),(r=t.pendingProps).name!=null&&r.name!==`auto`?t.flags|=e===null?18882560:18874368:J&&gl(t),e!==null&&e.memoizedProps.name!==r.name?t.flags|=4194816:s_(e,t),wg(e,t,r.children,n),t.child;case 29:throw t.pendingProps}throw Error(i(156,t.tag))}function r1(e){e.flags|=4}function i1(e,t,n,r,i){var a;if((a=!!(e.mode&32))&&(a=n===null?i5(t,r):i5(t,r)&&(r.src!==n.src||r.srcSet!==n.srcSet)),a){if(e.flags|=16777216,(i&335544128)===i){if(e.stateNode.complete)e.flags|=8192;else if(d4())e.flags|=8192;else throw _d=pd,dd}}else e.flags&=-16777217}function a1(e,t){if(t.type!==`stylesheet`||t.state.loading&4)e.flags&=-16777217;else if(e.flags|=16777216,!a5(t)){if(d4())e.flags|=8192;else throw _d=pd,dd}}function o1(e,t){t!==null&&(e.flags|=4),e.flags&16384&&(t=e.tag===22?536870912:rn(),e.lanes|=t,o2|=t)}function s1(e,t){if(!J)switch(e.tailMode){case`visible`:break;case`collapsed`:for(var n=e.tail,r=null;n!==null;)n.alternate!==null&&(r=n),n=n.sibling;r===null?t||e.tail===null?e.tail=null:e.tail.sibling=null:r.sibling=null;break;default:for(t=e.tail,n=null;t!==null;)t.alternate!==null&&(n=t),t=t.sibling;n===null?e.tail=null:n.sibling=null}}function c1(e){var t=e.alternate!==null&&e.alternate.child===e.child,n=0,r=0;if(t)for(var i=e.child;i!==null;)n|=i.lanes|i.childLanes,r|=i.subtreeFlags&0x47f00000,r|=i.flags&0x47f00000,i.return=e,i=i.sibling;else for(i=e.child;i!==null;)n|=i.lanes|i.childLanes,r|=i.subtreeFlags,r|=i.flags,i.return=e,i=i.sibling;return e.subtreeFlags|=r,e.childLanes=n,t}function l1(e,t,n){var r=t.pendingProps;switch(_l(t),t.tag){case 16:case 15:case 0:case 11:case 7:case 8:case 12:case 9:case 14:case 1:return c1(t),null;case 3:return n=t.stateNode,r=null,e!==null&&(r=e.memoizedState.cache),t.memoizedState.cache!==r&&(t.flags|=2048),cu(bu),ye(),n.pendingContext&&(n.context=n.pendingContext,n.pendingContext=null),(e===null||e.child===null)&&(eu(t)?r1(t):e===null||e.memoizedState.isDehydrated&&!(t.flags&256)||(t.flags|=1024,nu())),c1(t),null;case 26:var a=t.type,o=t.memoizedState;return e===null?(r1(t),o===null?(c1(t),i1(t,a,null,r,n)):(c1(t),a1(t,o))):o?o===e.memoizedState?(c1(t),t.flags&=-16777217):(r1(t),c1(t),a1(t,o)):((e=e.memoizedProps)!==r&&r1(t),c1(t),i1(t,a,e,r,n)),null;case 27:if(xe(t),n=ge.current,a=t.type,e!==null&&t.stateNode!=null)e.memoizedProps!==r&&r1(t);else{if(!r){if(t.stateNode===null)throw Error(i(166));return c1(t),t.subtreeFlags&=-33554433,null}e=me.current,eu(t)?Tl(t,e):(e=sx(a,r,n),t.stateNode=e,r1(t))}return c1(t),t.subtreeFlags&=-33554433,null;case 5:if(xe(t),a=t.type,e!==null&&t.stateNode!=null)e.memoizedProps!==r&&r1(t);else{if(!r){if(t.stateNode===null)throw Error(i(166));return c1(t),t.subtreeFlags&=-33554433,null}if(o=me.current,eu(t))Tl(t,o);else{var s=rb(ge.current);switch(o){case 1:o=s.createElementNS(`http://www.w3.org/2000/svg`,a);break;case 2:o=s.createElementNS(`http://www.w3.org/1998/Math/MathML`,a);break;default:switch(a){case`svg`:o=s.createElementNS(`http://www.w3.org/2000/svg`,a);break;case`math`:o=s.createElementNS(`http://www.w3.org/1998/Math/MathML`,a);break;case`script`:o=s.createElement(`div`),o.innerHTML=`<script><\/script>`,o=o.removeChild(o.firstChild);break;case`select`:o=typeof r.is==`string`?s.createElement(`select`,{is:r.is}):s.createElement(`select`),r.multiple?o.multiple=!0:r.size&&(o.size=r.size);break;default:o=typeof r.is==`string`?s.createElement(a,{is:r.is}):s.createElement(a)}}o[gn]=t,o[_n]=r;e:for(s=t.child;s!==null;){if(s.tag===5||s.tag===6)o.appendChild(s.stateNode);else if(s.tag!==4&&s.tag!==27&&s.child!==null){s.child.return=s,s=s.child;continue}if(s===t)break;for(;s.sibling===null;){if(s.return===null||s.return===t)break e;s=s.return}s.sibling.return=s.return,s=s.sibling}switch(t.stateNode=o,C6(o,a,r),a){case`button`:case`input`:case`select`:case`textarea`:r=!!r.autoFocus;break;case`img`:r=!0;break;default:r=!1}r&&r1(t)}}return c1(t),t.subtreeFlags&=-33554433,i1(t,t.type,e===null?null:e.memoizedProps,t.pendingProps,n),null;case 6:if(e&&t.stateNode!=null)e.memoizedProps!==r&&r1(t);else{if(typeof r!=`string`&&t.stateNode===null)throw Error(i(166));if(e=ge.current,eu(t)){if(e=t.stateNode,n=t.memoizedProps,r=null,(a=yl)!==null)switch(a.tag){case 27:case 5:r=a.memoizedProps}e[gn]=t,(e=!!(e.nodeValue===n||r!==null&&!0===r.suppressHydrationWarning||b6(e.nodeValue,n)))||wl(t,!0)}else e=rb(e).createTextNode(r),e[gn]=t,t.stateNode=e}return c1(t),null;case 31:if(n=t.memoizedState,e===null||e.memoizedState!==null){if(r=eu(t),n!==null){if(e===null){if(!r)throw Error(i(318));if(e=t.memoizedState,!(e=e===null?null:e.dehydrated))throw Error(i(557));e[gn]=t}else tu(),!(t.flags&128)&&(t.memoizedState=null),t.flags|=4;c1(t),e=!1}else n=nu(),e!==null&&e.memoizedState!==null&&(e.memoizedState.hydrationErrors=n),e=!0;if(!e)return t.flags&256?(Tf(t),t):(Tf(t),null);if(t.flags&128)throw Error(i(558))}return c1(t),null;case 13:if(r=t.memoizedState,e===null||e.memoizedState!==null&&e.memoizedState.dehydrated!==null){if(a=eu(t),r!==null&&r.dehydrated!==null){if(e===null){if(!a)throw Error(i(318));if(a=t.memoizedState,!(a=a===null?null:a.dehydrated))throw Error(i(317));a[gn]=t}else tu(),!(t.flags&128)&&(t.memoizedState=null),t.flags|=4;c1(t),a=!1}else a=nu(),e!==null&&e.memoizedState!==null&&(e.memoizedState.hydrationErrors=a),a=!0;if(!a)return t.flags&256?(Tf(t),t):(Tf(t),null)}return Tf(t),t.flags&128?(t.lanes=n,t):(n=r!==null,e=e!==null&&e.memoizedState!==null,n&&(r=t.child,a=null,r.alternate!==null&&r.alternate.memoizedState!==null&&r.alternate.memoizedState.cachePool!==null&&(a=r.alternate.memoizedState.cachePool.pool),o=null,r.memoizedState!==null&&r.memoizedState.cachePool!==null&&(o=r.memoizedState.cachePool.pool),o!==a&&(r.flags|=2048)),n!==e&&n&&(t.child.flags|=8192),o1(t,t.updateQueue),c1(t),null);case 4:return ye(),e===null&&u6(t.stateNode.containerInfo),t.flags|=67108864,c1(t),null;case 10:return cu(t.type),c1(t),null;case 19:if(tp(t),(r=t.memoizedState)===null)return c1(t),null;if(a=!!(t.flags&128),(o=r.rendering)===null){if(a)s1(r,!1);else{if(t2!==0||e!==null&&e.flags&128)for(e=t.child;e!==null;){if((o=np(e))!==null){for(t.flags|=128,s1(r,!1),e=o.updateQueue,t.updateQueue=e,o1(t,e),t.subtreeFlags=0,e=n,n=t.child;n!==null;)wc(n,e),n=n.sibling;return ep(t,Ef.current&1|2),J&&ml(t,r.treeForkCount),t.child}e=e.sibling}r.tail!==null&&st()>f2&&(t.flags|=128,a=!0,s1(r,!1),t.lanes=4194304)}}else{if(!a){if((e=np(o))!==null){if(t.flags|=128,a=!0,e=e.updateQueue,t.updateQueue=e,o1(t,e),s1(r,!0),r.tail===null&&r.tailMode!==`collapsed`&&r.tailMode!==`visible`&&!o.alternate&&!J)return c1(t),null}else 2*st()-r.renderingStartTime>f2&&n!==536870912&&(t.flags|=128,a=!0,s1(r,!1),t.lanes=4194304)}r.isBackwards?(o.sibling=t.child,t.child=o):((e=r.last)===null?t.child=o:e.sibling=o,r.last=o)}if(r.tail!==null){e=r.tail;e:{for(n=e;n!==null;){if(n.alternate!==null){n=!1;break e}n=n.sibling}n=!0}return r.rendering=e,r.tail=e.sibling,r.renderingStartTime=st(),e.sibling=null,o=Ef.current,o=a?o&1|2:o&1,r.tailMode===`visible`||r.tailMode===`collapsed`||!n||J?ep(t,o):(n=o,V(yf,t),V(Ef,n),bf===null&&(bf=t)),J&&ml(t,r.treeForkCount),e}return c1(t),null;case 22:case 23:return Tf(t),vf(),r=t.memoizedState!==null,e===null?r&&(t.flags|=8192):e.memoizedState!==null!==r&&(t.flags|=8192),r?n&536870912&&!(t.flags&128)&&(c1(t),t.subtreeFlags&6&&(t.flags|=8192)):c1(t),(n=t.updateQueue)!==null&&o1(t,n.retryQueue),n=null,e!==null&&e.memoizedState!==null&&e.memoizedState.cachePool!==null&&(n=e.memoizedState.cachePool.pool),r=null,t.memoizedState!==null&&t.memoizedState.cachePool!==null&&(r=t.memoizedState.cachePool.pool),r!==n&&(t.flags|=2048),e!==null&&pe(od),null;case 24:return n=null,e!==null&&(n=e.memoizedState.cache),t.memoizedState.cache!==n&&(t.flags|=2048),cu(bu),c1(t),null;case 25:return null;case 30:return t.flags|=33554432,c1(t),null}throw Error(i(156,t.tag))}function u1(e,t){switch(_l(t),t.tag){case 1:return(e=t.flags)&65536?(t.flags=e&-65537|128,t):null;case 3:return cu(bu),ye(),(e=t.flags)&65536&&!(e&128)?(t.flags=e&-65537|128,t):null;case 26:case 27:case 5:return xe(t),null;case 31:if(t.memoizedState!==null){if(Tf(t),t.alternate===null)throw Error(i(340));tu()}return(e=t.flags)&65536?(t.flags=e&-65537|128,t):null;case 13:if(Tf(t),(e=t.memoizedState)!==null&&e.dehydrated!==null){if(t.alternate===null)throw Error(i(340));tu()}return(e=t.flags)&65536?(t.flags=e&-65537|128,t):null;case 19:return tp(t),(e=t.flags)&65536?(t.flags=e&-65537|128,(e=t.memoizedState)!==null&&(e.rendering=null,e.tail=null),t.flags|=4,t):null;case 4:return ye(),null;case 10:return cu(t.type),null;case 22:case 23:return Tf(t),vf(),e!==null&&pe(od),(e=t.flags)&65536?(t.flags=e&-65537|128,t):null;case 24:return cu(bu),null;default:return null}}function d1(e,t){switch(_l(t),t.tag){case 3:cu(bu),ye();break;case 26:case 27:case 5:xe(t);break;case 4:ye();break;case 31:t.memoizedState!==null&&Tf(t);break;case 13:Tf(t);break;case 19:tp(t);break;case 10:cu(t.type);break;case 22:case 23:Tf(t),vf(),e!==null&&pe(od);break;case 24:cu(bu)}}function f1(e,t){try{var n=t.updateQueue,r=n===null?null:n.lastEffect;if(r!==null){var i=r.next;n=i;do{if((n.tag&e)===e){r=void 0;var a=n.create,o=n.inst;r=a(),o.destroy=r}n=n.next}while(n!==i)}}catch(e){c3(t,t.return,e)}}function p1(e,t,n){try{var r=t.updateQueue,i=r===null?null:r.lastEffect;if(i!==null){var a=i.next;r=a;do{if((r.tag&e)===e){var o=r.inst,s=o.destroy;if(s!==void 0){o.destroy=void 0,i=t;var c=n,l=s;try{l()}catch(e){c3(i,c,e)}}}r=r.next}while(r!==a)}}catch(e){c3(t,t.return,e)}}function m1(e){var t=e.updateQueue;if(t!==null){var n=e.stateNode;try{pf(t,n)}catch(t){c3(e,e.return,t)}}}function h1(e,t,n){n.props=fg(e.type,e.memoizedProps),n.state=e.memoizedState;try{n.componentWillUnmount()}catch(n){c3(e,t,n)}}function g1(e,t){try{var n=e.ref;if(n!==null){switch(e.tag){case 26:case 27:case 5:var r=e.stateNode;break;case 30:var i=e.stateNode,a=oc(e.memoizedProps,i);(i.ref===null||i.ref.name!==a)&&(i.ref=e8(a)),r=i.ref;break;case 7:if(e.stateNode===null){var o=new t8(e);d(e.child,!1,v8,o,void 0,void 0),e.stateNode=o}r=e.stateNode;break;default:r=e.stateNode}typeof n==`function`?e.refCleanup=n(r):n.current=r}}catch(n){c3(e,t,n)}}function _1(e,t){var n=e.ref,r=e.refCleanup;if(n!==null){if(typeof r==`function`)try{r()}catch(n){c3(e,t,n)}finally{e.refCleanup=null,(e=e.alternate)!=null&&(e.refCleanup=null)}else if(typeof n==`function`)try{n(null)}catch(n){c3(e,t,n)}else n.current=null}}function v1(e,t){if((e.tag===5||e.tag===27||e.tag===6)&&e.alternate===null&&t!==null)for(var n=0;n<t.length;n++)b8(e.stateNode,t[n])}function y1(e){for(var t=e.return;t!==null&&(S1(t)&&b8(e.stateNode,t.stateNode),!x1(t));)t=t.return}function b1(e){for(var t=e.return;t!==null&&(S1(t)&&x8(e.stateNode,t.stateNode),!x1(t));)t=t.return}function x1(e){return e.tag===5||e.tag===3||e.tag===27}function S1(e){return e&&e.tag===7&&e.stateNode!==null}function C1(e){var t=e.type,n=e.memoizedProps,r=e.stateNode;try{switch(t){case`button`:case`input`:case`select`:case`textarea`:n.autoFocus&&r.focus();break;case`img`:n.src?r.src=n.src:n.srcSet&&(r.srcset=n.srcSet)}}catch(t){c3(e,e.return,t)}}function w1(e,t,n){try{var r=e.stateNode;T6(r,e.type,n,t),r[_n]=t}catch(t){c3(e,e.return,t)}}function T1(e){return e.tag===5||e.tag===3||e.tag===26||e.tag===27&&hb(e.type)||e.tag===4}function E1(e){e:for(;;){for(;e.sibling===null;){if(e.return===null||T1(e.return))return null;e=e.return}for(e.sibling.return=e.return,e=e.sibling;e.tag!==5&&e.tag!==6&&e.tag!==18;){if(e.tag===27&&hb(e.type)||e.flags&2||e.child===null||e.tag===4)continue e;e.child.return=e,e=e.child}if(!(e.flags&2))return e.stateNode}}function e0(e,t,n,r){var i=e.tag;if(i===5||i===6)i=e.stateNode,t?(n.nodeType===9?n.body:n.nodeName===`HTML`?n.ownerDocument.body:n).insertBefore(i,t):((t=n.nodeType===9?n.body:n.nodeName===`HTML`?n.ownerDocument.body:n).appendChild(i),(n=n._reactRootContainer)!=null||t.onclick!==null||(t.onclick=ui)),v1(e,r),fr=!0;else if(i!==4&&(i===27&&(v1(e,r),r=null,hb(e.type)&&(n=e.stateNode,t=null)),(e=e.child)!==null))for(e0(e,t,n,r),e=e.sibling;e!==null;)e0(e,t,n,r),e=e.sibling}function t0(e,t,n,r){var i=e.tag;if(i===5||i===6)i=e.stateNode,t?n.insertBefore(i,t):n.appendChild(i),v1(e,r),fr=!0;else if(i!==4&&(i===27&&(v1(e,r),r=null,hb(e.type)&&(n=e.stateNode)),(e=e.child)!==null))for(t0(e,t,n,r),e=e.sibling;e!==null;)t0(e,t,n,r),e=e.sibling}function n0(e){var t=e.stateNode,n=e.memoizedProps;try{for(var r=e.type,i=t.attributes;i.length;)t.removeAttributeNode(i[0]);C6(t,r,n),t[gn]=e,t[_n]=n}catch(t){c3(e,e.return,t)}}var r0=!1,i0=null;function a0(e){(e.tag===30||e.subtreeFlags&33554432)&&(r0=!0)}var o0=null;function s0(){var e=o0;return o0=null,e}var c0=0;function l0(e,t,n,r,i){return c0=0,u0(e.child,t,n,r,i)}function u0(e,t,n,r,i){for(var a=!1;e!==null;){if(e.tag===5){var o=e.stateNode;if(r!==null){var s=xb(o);r.push(s),s.view&&(a=!0)}else a||xb(o).view&&(a=!0);r0=!0,vb(o,c0===0?t:t+`_`+c0,n),c0++}else e.tag===22&&e.memoizedState!==null||e.tag===30&&i||u0(e.child,t,n,r,i)&&(a=!0);e=e.sibling}return a}function d0(e,t){for(;e!==null;)e.tag===5?yb(e.stateNode,e.memoizedProps):e.tag===22&&e.memoizedState!==null||e.tag===30&&t||d0(e.child,t),e=e.sibling}function f0(e){if(e.subtreeFlags&18874368)for(e=e.child;e!==null;){if((e.tag!==22||e.memoizedState===null)&&(f0(e),e.tag===30&&e.flags&18874368&&e.stateNode.paired)){var t=e.memoizedProps;if(t.name==null||t.name===`auto`)throw Error(i(544));var n=t.name;(t=cc(t.default,t.share))!==`none`&&(l0(e,n,t,null,!1)||d0(e.child,!1))}e=e.sibling}}function p0(e,t){if(e.tag===30){var n=e.stateNode,r=e.memoizedProps,i=oc(r,n),a=cc(r.default,n.paired?r.share:r.enter);a===`none`?f0(e):l0(e,i,a,null,!1)?(f0(e),n.paired||t||n4(e,r.onEnter)):d0(e.child,!1)}else if(e.subtreeFlags&33554432)for(e=e.child;e!==null;)p0(e,t),e=e.sibling;else f0(e)}function m0(e){if(i0!==null&&i0.size!==0){var t=i0;if(e.subtreeFlags&18874368)for(e=e.child;e!==null;){if(e.tag!==22||e.memoizedState===null){if(e.tag===30&&e.flags&18874368){var n=e.memoizedProps,r=n.name;if(r!=null&&r!==`auto`){var i=t.get(r);if(i!==void 0){var a=cc(n.default,n.share);if(a!==`none`&&(l0(e,r,a,null,!1)?(a=e.stateNode,i.paired=a,a.paired=i,n4(e,n.onShare)):d0(e.child,!1)),t.delete(r),t.size===0)break}}}m0(e)}e=e.sibling}}}function h0(e){if(e.tag===30){var t=e.memoizedProps,n=oc(t,e.stateNode),r=i0===null?void 0:i0.get(n),i=cc(t.default,r===void 0?t.exit:t.share);i!==`none`&&(l0(e,n,i,null,!1)?r===void 0?n4(e,t.onExit):(i=e.stateNode,r.paired=i,i.paired=r,i0.delete(n),n4(e,t.onShare)):d0(e.child,!1)),i0!==null&&m0(e)}else if(e.subtreeFlags&33554432)for(e=e.child;e!==null;)h0(e),e=e.sibling;else i0!==null&&m0(e)}function g0(e){for(e=e.child;e!==null;){if(e.tag===30){var t=e.memoizedProps,n=oc(t,e.stateNode);t=cc(t.default,t.update),e.flags&=-5,t!==`none`&&l0(e,n,t,e.memoizedState=[],!1)}else e.subtreeFlags&33554432&&g0(e);e=e.sibling}}function _0(e){if(e.subtreeFlags&18874368)for(e=e.child;e!==null;){if(e.tag!==22||e.memoizedState===null){if(e.tag===30&&e.flags&18874368){var t=e.stateNode;t.paired!==null&&(t.paired=null,d0(e.child,!1))}_0(e)}e=e.sibling}}function v0(e){if(e.tag===30)e.stateNode.paired=null,d0(e.child,!1),_0(e);else if(e.subtreeFlags&33554432)for(e=e.child;e!==null;)v0(e),e=e.sibling;else _0(e)}function y0(e){for(e=e.child;e!==null;)e.tag===30?d0(e.child,!1):e.subtreeFlags&33554432&&y0(e),e=e.sibling}function b0(e,t,n,r,i,a,o){for(var s=!1;t!==null;){if(t.tag===5){var c=t.stateNode;if(a!==null&&c0<a.length){var l=a[c0],u=xb(c);(l.view||u.view)&&(s=!0);var d;if(d=!(e.flags&4)){if(u.clip)d=!0;else{d=l.rect;var f=u.rect;d=d.y!==f.y||d.x!==f.x||d.height!==f.height||d.width!==f.width}}d&&(e.flags|=4),u.abs?u=!l.abs:(l=l.rect,u=u.rect,u=l.height!==u.height||l.width!==u.width),u&&(e.flags|=32)}else e.flags|=32;e.flags&4&&vb(c,c0===0?n:n+`_`+c0,i),s&&e.flags&4||(o0===null&&(o0=[]),o0.push(c,c0===0?r:r+`_`+c0,t.memoizedProps)),c0++}else(t.tag!==22||t.memoizedState===null)&&(t.tag===30&&o?e.flags|=t.flags&32:b0(e,t.child,n,r,i,a,o)&&(s=!0));t=t.sibling}return s}function x0(e,t){for(e=e.child;e!==null;){if(e.tag===30){var n=e.memoizedProps,r=e.stateNode,i=oc(n,r),a=cc(n.default,n.update);if(t){r=r.clones;var o=r===null?null:r.map(Sb)}else o=e.memoizedState,e.memoizedState=null;r=e;var s=e.child;c0=0,i=b0(r,s,i,i,a,o,!1),e.flags&4&&i&&(t||n4(e,n.onUpdate))}else e.subtreeFlags&33554432&&x0(e,t);e=e.sibling}}var S0=!1,C0=!1,w0=!1,T0=!1,E0=typeof WeakSet==`function`?WeakSet:Set,ev=null,tv=!1,nv=!1,rv=!1,iv=!1;function av(e,t,n){if(e=e.containerInfo,tb=T5,e=ls(e),us(e)){if(`selectionStart`in e)var r={start:e.selectionStart,end:e.selectionEnd};else e:{r=(r=e.ownerDocument)&&r.defaultView||window;var i=r.getSelection&&r.getSelection();if(i&&i.rangeCount!==0){r=i.anchorNode;var a=i.anchorOffset,o=i.focusNode;i=i.focusOffset;try{r.nodeType,o.nodeType}catch{r=null;break e}var s=0,c=-1,l=-1,u=0,d=0,f=e,p=null;t:for(;;){for(var m;f!==r||a!==0&&f.nodeType!==3||(c=s+a),f!==o||i!==0&&f.nodeType!==3||(l=s+i),f.nodeType===3&&(s+=f.nodeValue.length),(m=f.firstChild)!==null;)p=f,f=m;for(;;){if(f===e)break t;if(p===r&&++u===a&&(c=s),p===o&&++d===i&&(l=s),(m=f.nextSibling)!==null)break;f=p,p=f.parentNode}f=m}r=c===-1||l===-1?null:{start:c,end:l}}else r=null}r||={start:0,end:0}}else r=null;for(nb={focusedElem:e,selectionRange:r},T5=!1,n=(n&335544064)===n,ev=t,t=n?9270:1024;ev!==null;){if(e=ev,n&&(r=e.deletions)!==null)for(a=0;a<r.length;a++)n&&h0(r[a]);if(e.alternate===null&&e.flags&2)n&&a0(e),ov(n);else{if(e.tag===22){if(r=e.alternate,e.memoizedState!==null){r!==null&&r.memoizedState===null&&n&&h0(r),ov(n);continue}if(r!==null&&r.memoizedState!==null){n&&a0(e),ov(n);continue}}r=e.child,(e.subtreeFlags&t)!==0&&r!==null?(r.return=e,ev=r):(n&&g0(e),ov(n))}}i0=null}function ov(e){for(;ev!==null;){var t=ev,n=e,r=t.alternate,a=t.flags;switch(t.tag){case 0:case 11:case 15:break;case 1:if(a&1024&&r!==null){n=void 0,a=r.memoizedProps,r=r.memoizedState;var o=t.stateNode;try{var s=fg(t.type,a);n=o.getSnapshotBeforeUpdate(s,r),o.__reactInternalSnapshotBeforeUpdate=n}catch(e){c3(t,t.return,e)}}break;case 3:if(a&1024){if(r=t.stateNode.containerInfo,(n=r.nodeType)===9)S8(r);else if(n===1)switch(r.nodeName){case`HEAD`:case`HTML`:case`BODY`:S8(r);break;default:r.textContent=``}}break;case 5:case 26:case 27:case 6:case 4:case 17:break;case 30:n&&r!==null&&(n=oc(r.memoizedProps,r.stateNode),a=t.memoizedProps,(a=cc(a.default,a.update))!==`none`&&l0(r,n,a,r.memoizedState=[],!0));break;default:if(a&1024)throw Error(i(163))}if((r=t.sibling)!==null){r.return=t.return,ev=r;break}ev=t.return}}function sv(e,t,n){var r=n.flags;switch(n.tag){case 0:case 11:case 15:ey(e,n),r&4&&f1(5,n);break;case 1:if(ey(e,n),r&4){if(e=n.stateNode,t===null)try{e.componentDidMount()}catch(e){c3(n,n.return,e)}else{var i=fg(n.type,t.memoizedProps);t=t.memoizedState;try{e.componentDidUpdate(i,t,e.__reactInternalSnapshotBeforeUpdate)}catch(e){c3(n,n.return,e)}}}r&64&&m1(n),r&512&&g1(n,n.return);break;case 3:if(ey(e,n),r&64&&(e=n.updateQueue)!==null){if(t=null,n.child!==null)switch(n.child.tag){case 27:case 5:case 1:t=n.child.stateNode}try{pf(e,t)}catch(e){c3(n,n.return,e)}}break;case 27:t===null&&r&4&&n0(n);case 26:case 5:ey(e,n),t===null&&r&4&&C1(n),r&512&&g1(n,n.return);break;case 12:ey(e,n);break;case 31:ey(e,n),r&4&&gv(e,n);break;case 13:ey(e,n),r&4&&_v(e,n),r&64&&(e=n.memoizedState)!==null&&(e=e.dehydrated)!==null&&(n=f3.bind(null,n),tx(e,n));break;case 22:if(!(r=n.memoizedState!==null||S0)){var a=t!==null&&t.memoizedState!==null||C0;t=S0,i=C0,S0=r,(C0=a)&&!i?(r=2,n.subtreeFlags&8772&&(r|=1),ny(e,n,r)):ey(e,n),S0=t,C0=i}break;case 30:ey(e,n),r&512&&g1(n,n.return);break;case 7:r&512&&g1(n,n.return);default:ey(e,n)}}function cv(e,t){for(e=e.child;e!==null;)lv(e,t),e=e.sibling}function lv(e,t){switch(e.tag){case 5:case 26:try{var n=e.stateNode;if(t){var r=n.style;typeof r.setProperty==`function`?r.setProperty(`display`,`none`,`important`):r.display=`none`}else{var i=e.stateNode,a=e.memoizedProps.style,o=a!=null&&a.hasOwnProperty(`display`)?a.display:null;i.style.display=o==null||typeof o==`boolean`?``:(``+o).trim()}}catch(t){c3(e,e.return,t)}uv(e,t);break;case 6:try{e.stateNode.nodeValue=t?``:e.memoizedProps,fr=!0}catch(t){c3(e,e.return,t)}break;case 18:try{var s=e.stateNode;t?_b(s,!0):_b(e.stateNode,!1)}catch(t){c3(e,e.return,t)}break;case 22:case 23:e.memoizedState===null&&cv(e,t);break;default:cv(e,t)}}function uv(e,t){if(e.subtreeFlags&67108864)for(e=e.child;e!==null;){e:{var n=e,r=t;switch(n.tag){case 4:lv(n,r);break e;case 22:n.memoizedState===null&&uv(n,r);break e;default:uv(n,r)}}e=e.sibling}}function dv(e){var t=e.alternate;t!==null&&(e.alternate=null,dv(t)),e.child=null,e.deletions=null,e.sibling=null,e.tag===5&&(t=e.stateNode)!==null&&Tn(t),e.stateNode=null,e.return=null,e.dependencies=null,e.memoizedProps=null,e.memoizedState=null,e.pendingProps=null,e.stateNode=null,e.updateQueue=null}var fv=null,pv=!1;function mv(e,t,n){for(n=n.child;n!==null;)hv(e,t,n),n=n.sibling}function hv(e,t,n){if(H&&typeof H.onCommitFiberUnmount==`function`)try{H.onCommitFiberUnmount(_t,n)}catch{}switch(n.tag){case 26:C0||_1(n,t),mv(e,t,n),n.memoizedState?n.memoizedState.count--:n.stateNode&&!C0&&(n=n.stateNode).parentNode.removeChild(n);break;case 27:C0||_1(n,t),b1(n);var r=fv,i=pv;hb(n.type)&&(fv=n.stateNode,pv=!1),mv(e,t,n),cx(n.stateNode,n.type,n.memoizedProps),fv=r,pv=i;break;case 5:C0||_1(n,t),b1(n);case 6:if(n.tag===6&&b1(n),r=fv,i=pv,fv=null,mv(e,t,n),fv=r,pv=i,fv!==null){if(pv)try{(fv.nodeType===9?fv.body:fv.nodeName===`HTML`?fv.ownerDocument.body:fv).removeChild(n.stateNode),fr=!0}catch(e){c3(n,t,e)}else try{fv.removeChild(n.stateNode),fr=!0}catch(e){c3(n,t,e)}}break;case 18:fv!==null&&(pv?(e=fv,gb(e.nodeType===9?e.body:e.nodeName===`HTML`?e.ownerDocument.body:e,n.stateNode),w7(e)):gb(fv,n.stateNode));break;case 4:r=fv,i=pv,fv=n.stateNode.containerInfo,pv=!0,mv(e,t,n),fv=r,pv=i;break;case 0:case 11:case 14:case 15:p1(2,n,t),C0||p1(4,n,t),mv(e,t,n);break;case 1:C0||(_1(n,t),typeof(r=n.stateNode).componentWillUnmount==`function`&&h1(n,t,r)),mv(e,t,n);break;case 21:mv(e,t,n);break;case 22:C0=(r=C0)||n.memoizedState!==null,mv(e,t,n),C0=r;break;case 30:_1(n,t),mv(e,t,n);break;case 7:C0||_1(n,t),mv(e,t,n);break;default:mv(e,t,n)}}function gv(e,t){if(t.memoizedState===null&&(e=t.alternate)!==null&&(e=e.memoizedState)!==null){e=e.dehydrated;try{w7(e)}catch(e){c3(t,t.return,e)}}}function _v(e,t){if(t.memoizedState===null&&(e=t.alternate)!==null&&(e=e.memoizedState)!==null&&(e=e.dehydrated)!==null)try{w7(e)}catch(e){c3(t,t.return,e)}}function vv(e){switch(e.tag){case 31:case 13:case 19:var t=e.stateNode;return t===null&&(t=e.stateNode=new E0),t;case 22:return e=e.stateNode,(t=e._retryCache)===null&&(t=e._retryCache=new E0),t;default:throw Error(i(435,e.tag))}}function yv(e,t){var n=vv(e);t.forEach(function(t){if(!n.has(t)){n.add(t);var r=p3.bind(null,e,t);t.then(r,r)}})}function bv(e,t,n){var r=t.deletions;if(r!==null)for(var a=0;a<r.length;a++){var o=r[a],s=e,c=t,l=c;e:for(;l!==null;){switch(l.tag){case 27:if(hb(l.type)){fv=l.stateNode,pv=!1;break e}break;case 5:fv=l.stateNode,pv=!1;break e;case 3:case 4:fv=l.stateNode.containerInfo,pv=!0;break e}l=l.return}if(fv===null)throw Error(i(160));hv(s,c,o),fv=null,pv=!1,(s=o.alternate)!==null&&(s.return=null),o.return=null}if(t.subtreeFlags&13886)for(t=t.child;t!==null;)Sv(t,e,n),t=t.sibling}var xv=null;function Sv(e,t,n){var r=e.alternate,a=e.flags;switch(e.tag){case 0:case 11:case 14:case 15:if(a&4&&(r=e.updateQueue,(r=r===null?null:r.events)!==null))for(var o=0;o<r.length;o++){var s=r[o];s.ref.impl=s.nextImpl}bv(t,e,n),Cv(e),a&4&&(p1(3,e,e.return),f1(3,e),p1(5,e,e.return));break;case 1:bv(t,e,n),Cv(e),a&512&&(C0||r===null||_1(r,r.return)),a&64&&S0&&(e=e.updateQueue)!==null&&(t=e.callbacks)!==null&&(n=e.shared.hiddenCallbacks,e.shared.hiddenCallbacks=n===null?t:n.concat(t));break;case 26:if(o=xv,bv(t,e,n),Cv(e),a&512&&(C0||r===null||_1(r,r.return)),a&4){if(a=r===null?null:r.memoizedState,n=e.memoizedState,r===null){if(n===null){if(e.stateNode===null){if(S0)e.stateNode=ob(e.type,e.memoizedProps,t.containerInfo,e);else{e:{t=e.type,n=e.memoizedProps,a=o.ownerDocument||o;t:switch(t){case`title`:(!(r=a.getElementsByTagName(`title`)[0])||r[Cn]||r[gn]||r.namespaceURI===`http://www.w3.org/2000/svg`||r.hasAttribute(`itemprop`))&&(r=a.createElement(t),a.head.insertBefore(r,a.querySelector(`head > title`))),C6(r,t,n),r[gn]=e,rr(r),t=r;break e;case`link`:if(o=t5(`link`,`href`,a).get(t+(n.href||``))){for(s=0;s<o.length;s++)if((r=o[s]).getAttribute(`href`)===(n.href==null||n.href===``?null:n.href)&&r.getAttribute(`rel`)===(n.rel==null?null:n.rel)&&r.getAttribute(`title`)===(n.title==null?null:n.title)&&r.getAttribute(`crossorigin`)===(n.crossOrigin==null?null:n.crossOrigin)){o.splice(s,1);break t}}r=a.createElement(t),C6(r,t,n),a.head.appendChild(r);break;case`meta`:if(o=t5(`meta`,`content`,a).get(t+(n.content||``))){for(s=0;s<o.length;s++)if((r=o[s]).getAttribute(`content`)===(n.content==null?null:``+n.content)&&r.getAttribute(`name`)===(n.name==null?null:n.name)&&r.getAttribute(`property`)===(n.property==null?null:n.property)&&r.getAttribute(`http-equiv`)===(n.httpEquiv==null?null:n.httpEquiv)&&r.getAttribute(`charset`)===(n.charSet==null?null:n.charSet)){o.splice(s,1);break t}}r=a.createElement(t),C6(r,t,n),a.head.appendChild(r);break;default:throw Error(i(468,t))}r[gn]=e,rr(r),t=r}e.stateNode=t}}else S0||n5(o,e.type,e.stateNode)}else e.stateNode=Cx(o,n,e.memoizedProps)}else a===n?n===null&&e.stateNode!==null&&w1(e,e.memoizedProps,r.memoizedProps):(a===null?(t=r.stateNode)===null||C0||t.parentNode.removeChild(t):a.count--,n===null?S0||n5(o,e.type,e.stateNode):Cx(o,n,e.memoizedProps))}break;case 27:bv(t,e,n),Cv(e),a&512&&(C0||r===null||_1(r,r.return)),r!==null&&a&4&&w1(e,e.memoizedProps,r.memoizedProps);break;case 5:if(o=w0,w0=!1,bv(t,e,n),w0=o,Cv(e),a&512&&(C0||r===null||_1(r,r.return)),e.flags&32){t=e.stateNode;try{ni(t,``),fr=!0}catch(t){c3(e,e.return,t)}}a&4&&e.stateNode!=null&&(t=e.memoizedProps,w1(e,t,r===null?t:r.memoizedProps)),a&1024&&(T0=!0);break;case 6:if(bv(t,e,n),Cv(e),a&4){if(e.stateNode===null)throw Error(i(162));t=e.memoizedProps,n=e.stateNode;try{n.nodeValue=t,fr=!0}catch(t){c3(e,e.return,t)}}break;case 3:if(fr=!1,e5=null,o=xv,xv=fx(t.containerInfo),bv(t,e,n),xv=o,Cv(e),a&4&&r!==null&&r.memoizedState.isDehydrated)try{w7(t.containerInfo)}catch(t){c3(e,e.return,t)}T0&&(T0=!1,wv(e)),fr=!1;break;case 4:a=w0,w0=S0,r=pr(),o=xv,xv=fx(e.stateNode.containerInfo),bv(t,e,n),Cv(e),xv=o,fr&&nv&&(rv=!0),fr=r,w0=a;break;case 12:bv(t,e,n),Cv(e);break;case 31:bv(t,e,n),Cv(e),a&4&&(t=e.updateQueue)!==null&&(e.updateQueue=null,yv(e,t));break;case 13:bv(t,e,n),Cv(e),e.child.flags&8192&&e.memoizedState!==null!=(r!==null&&r.memoizedState!==null)&&(u2=st()),a&4&&(t=e.updateQueue)!==null&&(e.updateQueue=null,yv(e,t));break;case 22:o=e.memoizedState!==null,s=r!==null&&r.memoizedState!==null;var c=S0,l=C0,u=w0;S0=c||o,w0=u||o,C0=l||s,bv(t,e,n),C0=l,w0=u,S0=c,Cv(e),a&8192&&(t=e.stateNode,t._visibility=o?t._visibility&-2:t._visibility|1,!o||r===null||s||S0||C0||(t=s||C0,n=S0,r=C0,S0=o||S0,C0=t,ty(e,2),S0=n,C0=r),!o&&w0||cv(e,o)),a&4&&(t=e.updateQueue)!==null&&(n=t.retryQueue)!==null&&(t.retryQueue=null,yv(e,n));break;case 19:bv(t,e,n),Cv(e),a&4&&(t=e.updateQueue)!==null&&(e.updateQueue=null,yv(e,t));break;case 30:a&512&&(C0||r===null||_1(r,r.return)),a=pr(),o=nv,s=(n&335544064)===n,c=e.memoizedProps,nv=s&&cc(c.default,c.update)!==`none`,bv(t,e,n),Cv(e),s&&r!==null&&fr&&(e.flags|=4),nv=o,fr=a;break;case 21:break;case 7:a&512&&(C0||r===null||_1(r,r.return)),r&&r.stateNode!==null&&(r.stateNode._fragmentFiber=e);default:bv(t,e,n),Cv(e)}}function Cv(e){var t=e.flags;if(t&2){try{for(var n,r=e.return;r!==null;){if(T1(r)){n=r;break}r=r.return}r=null;for(var a=e.return;a!==null;){if(S1(a)){var o=a.stateNode;r===null?r=[o]:r.push(o)}if(x1(a))break;a=a.return}var s=r;if(n==null)throw Error(i(160));switch(n.tag){case 27:var c=n.stateNode;t0(e,E1(e),c,s);break;case 5:var l=n.stateNode;n.flags&32&&(ni(l,``),n.flags&=-33),t0(e,E1(e),l,s);break;case 3:case 4:var u=n.stateNode.containerInfo;e0(e,E1(e),u,s);break;default:throw Error(i(161))}}catch(t){c3(e,e.return,t)}e.flags&=-3}t&4096&&(e.flags&=-4097)}function wv(e){if(e.subtreeFlags&1024)for(e=e.child;e!==null;){var t=e;wv(t),t.tag===5&&t.flags&1024&&(t=t.stateNode,T5=!0,t.reset(),T5=!1),e=e.sibling}}function Tv(e,t){if(t.subtreeFlags&9270)for(t=t.child;t!==null;)Ev(t,e),t=t.sibling;else x0(t,!1)}function Ev(e,t){var n=e.alternate;if(n===null)p0(e,!1);else switch(e.tag){case 3:if(iv=tv=!1,s0(),Tv(t,e),!tv&&!rv){if((e=o0)!==null)for(var r=0;r<e.length;r+=3){n=e[r];var i=e[r+1];yb(n,e[r+2]),(n=n.ownerDocument.documentElement)!==null&&n.animate({opacity:[0,0],pointerEvents:[`none`,`none`]},{duration:0,fill:`forwards`,pseudoElement:`::view-transition-group(`+i+`)`})}e=t.containerInfo,(e=e.nodeType===9?e.documentElement:e.ownerDocument.documentElement)!==null&&e.style.viewTransitionName===``&&(e.style.viewTransitionName=`none`,e.animate({opacity:[0,0],pointerEvents:[`none`,`none`]},{duration:0,fill:`forwards`,pseudoElement:`::view-transition-group(root)`}),e.animate({width:[0,0],height:[0,0]},{duration:0,fill:`forwards`,pseudoElement:`::view-transition`})),iv=!0}o0=null;break;case 5:Tv(t,e);break;case 4:r=tv,tv=!1,Tv(t,e),tv&&(rv=!0),tv=r;break;case 22:e.memoizedState===null&&(n.memoizedState===null?Tv(t,e):p0(e,!1));break;case 30:r=tv,i=s0(),tv=!1,Tv(t,e),tv&&(e.flags|=4);var a=e.memoizedProps,o=e.stateNode;t=oc(a,o),o=oc(n.memoizedProps,o);var s=cc(a.default,a.update);s===`none`?t=!1:(a=n.memoizedState,n.memoizedState=null,n=e.child,c0=0,t=b0(e,n,t,o,s,a,!0),c0!==(a===null?0:a.length)&&(e.flags|=32)),e.flags&4&&t?(n4(e,e.memoizedProps.onUpdate),o0=i):i!==null&&(i.push.apply(i,o0),o0=i),tv=e.flags&32?!0:r;break;default:Tv(t,e)}}function ey(e,t){if(t.subtreeFlags&8772)for(t=t.child;t!==null;)sv(e,t.alternate,t),t=t.sibling}function ty(e,t){for(e=e.child;e!==null;){var n=e,r=t;switch(n.tag){case 0:case 11:case 14:case 15:p1(4,n,n.return),ty(n,r);break;case 1:_1(n,n.return);var i=n.stateNode;typeof i.componentWillUnmount==`function`&&h1(n,n.return,i),ty(n,r);break;case 27:r&2&&cx(n.stateNode,n.type,n.memoizedProps);case 5:_1(n,n.return),n.tag!==5&&n.tag!==27||b1(n),ty(n,r);break;case 6:b1(n);break;case 26:_1(n,n.return),i=n.stateNode,n.memoizedState!==null||i===null||C0||i.parentNode.removeChild(i),ty(n,r);break;case 22:n.memoizedState===null&&ty(n,r);break;case 30:_1(n,n.return),ty(n,r);break;case 7:_1(n,n.return);default:ty(n,r)}e=e.sibling}}function ny(e,t,n){for(n=t.subtreeFlags&8772?n:n&-2,t=t.child;t!==null;){var r=t.alternate,i=e,a=t,o=a.flags,s=!!(n&1);switch(a.tag){case 0:case 11:case 15:ny(i,a,n),f1(4,a);break;case 1:if(ny(i,a,n),r=a,typeof(i=r.stateNode).componentDidMount==`function`)try{i.componentDidMount()}catch(e){c3(r,r.return,e)}if(r=a,(i=r.updateQueue)!==null){var c=r.stateNode;try{var l=i.shared.hiddenCallbacks;if(l!==null)for(i.shared.hiddenCallbacks=null,i=0;i<l.length;i++)ff(l[i],c)}catch(e){c3(r,r.return,e)}}s&&o&64&&m1(a),g1(a,a.return);break;case 27:n&2&&n0(a);case 5:a.tag!==5&&a.tag!==27||y1(a),ny(i,a,n),s&&r===null&&o&4&&C1(a),g1(a,a.return);break;case 6:y1(a);break;case 26:c=a.stateNode,a.memoizedState!==null||c===null||S0||n5(fx(c.ownerDocument),a.type,c),ny(i,a,n),s&&r===null&&o&4&&C1(a),g1(a,a.return);break;case 12:ny(i,a,n);break;case 31:ny(i,a,n),s&&o&4&&gv(i,a);break;case 13:ny(i,a,n),s&&o&4&&_v(i,a);break;case 22:a.memoizedState===null&&ny(i,a,n),g1(a,a.return);break;case 30:ny(i,a,n),g1(a,a.return);break;case 7:g1(a,a.return);default:ny(i,a,n)}t=t.sibling}}function ry(e,t){var n=null;e!==null&&e.memoizedState!==null&&e.memoizedState.cachePool!==null&&(n=e.memoizedState.cachePool.pool),e=null,t.memoizedState!==null&&t.memoizedState.cachePool!==null&&(e=t.memoizedState.cachePool.pool),e!==n&&(e!=null&&e.refCount++,n!=null&&Su(n))}function iy(e,t){e=null,t.alternate!==null&&(e=t.alternate.memoizedState.cache),(t=t.memoizedState.cache)!==e&&(t.refCount++,e!=null&&Su(e))}function ay(e,t,n,r){var i=(n&335544064)===n;if(t.subtreeFlags&(i?10262:10256))for(t=t.child;t!==null;)oy(e,t,n,r),t=t.sibling;else i&&y0(t)}function oy(e,t,n,r){var i=(n&335544064)===n;i&&t.alternate===null&&t.return!==null&&t.return.alternate!==null&&v0(t);var a=t.flags;switch(t.tag){case 0:case 11:case 15:ay(e,t,n,r),a&2048&&f1(9,t);break;case 1:ay(e,t,n,r);break;case 3:ay(e,t,n,r),i&&iv&&(e=e.containerInfo,(e=e.nodeType===9?e.body:e.nodeName===`HTML`?e.ownerDocument.body:e).style.viewTransitionName===`root`&&(e.style.viewTransitionName=``),(e=e.ownerDocument.documentElement)!==null&&e.style.viewTransitionName===`none`&&(e.style.viewTransitionName=``)),a&2048&&(a=null,t.alternate!==null&&(a=t.alternate.memoizedState.cache),(t=t.memoizedState.cache)!==a&&(t.refCount++,a!=null&&Su(a)));break;case 12:if(a&2048){ay(e,t,n,r),a=t.stateNode;try{var o=t.memoizedProps,s=o.id,c=o.onPostCommit;typeof c==`function`&&c(s,t.alternate===null?`mount`:`update`,a.passiveEffectDuration,-0)}catch(e){c3(t,t.return,e)}}else ay(e,t,n,r);break;case 31:case 13:ay(e,t,n,r);break;case 23:break;case 22:o=t.stateNode,s=t.alternate,t.memoizedState===null?(i&&s!==null&&s.memoizedState!==null&&v0(t),o._visibility&2?ay(e,t,n,r):(o._visibility|=2,sy(e,t,n,r,!!(t.subtreeFlags&10256)||!1))):(i&&s!==null&&s.memoizedState===null&&v0(s),o._visibility&2?ay(e,t,n,r):cy(e,t)),a&2048&&ry(s,t);break;case 24:ay(e,t,n,r),a&2048&&iy(t.alternate,t);break;case 30:i&&(a=t.alternate)!==null&&(d0(a.child,!0),d0(t.child,!0)),ay(e,t,n,r);break;default:ay(e,t,n,r)}}function sy(e,t,n,r,i){for(i&&=!!(t.subtreeFlags&10256)||!1,t=t.child;t!==null;){var a=e,o=t,s=n,c=r,l=o.flags;switch(o.tag){case 0:case 11:case 15:sy(a,o,s,c,i),f1(8,o);break;case 23:break;case 22:var u=o.stateNode;o.memoizedState===null?(u._visibility|=2,sy(a,o,s,c,i)):u._visibility&2?sy(a,o,s,c,i):cy(a,o),i&&l&2048&&ry(o.alternate,o);break;case 24:sy(a,o,s,c,i),i&&l&2048&&iy(o.alternate,o);break;default:sy(a,o,s,c,i)}t=t.sibling}}function cy(e,t){if(t.subtreeFlags&10256)for(t=t.child;t!==null;){var n=e,r=t,i=r.flags;switch(r.tag){case 22:cy(n,r),i&2048&&ry(r.alternate,r);break;case 24:cy(n,r),i&2048&&iy(r.alternate,r);break;default:cy(n,r)}t=t.sibling}}var uy=8192;function dy(e,t,n){if(e.subtreeFlags&uy)for(e=e.child;e!==null;)fy(e,t,n),e=e.sibling}function fy(e,t,n){switch(e.tag){case 26:dy(e,t,n),e.flags&uy&&(e.memoizedState===null?(e=e.stateNode,(t&335544128)===t&&s5(n,e)):c5(n,xv,e.memoizedState,e.memoizedProps));break;case 5:dy(e,t,n),e.flags&uy&&(e=e.stateNode,(t&335544128)===t&&s5(n,e));break;case 3:case 4:var r=xv;xv=fx(e.stateNode.containerInfo),dy(e,t,n),xv=r;break;case 22:e.memoizedState===null&&((r=e.alternate)!==null&&r.memoizedState!==null?(r=uy,uy=16777216,dy(e,t,n),uy=r):dy(e,t,n));break;case 30:if((e.flags&uy)!==0&&(r=e.memoizedProps.name)!=null&&r!==`auto`){var i=e.stateNode;i.paired=null,i0===null&&(i0=new Map),i0.set(r,i)}dy(e,t,n);break;default:dy(e,t,n)}}function py(e){var t=e.alternate;if(t!==null&&(e=t.child)!==null){t.child=null;do t=e.sibling,e.sibling=null,e=t;while(e!==null)}}function my(e){var t=e.deletions;if(e.flags&16){if(t!==null)for(var n=0;n<t.length;n++){var r=t[n];ev=r,_y(r,e)}py(e)}if(e.subtreeFlags&10256)for(e=e.child;e!==null;)hy(e),e=e.sibling}function hy(e){switch(e.tag){case 0:case 11:case 15:my(e),e.flags&2048&&p1(9,e,e.return);break;case 3:case 12:my(e);break;case 22:var t=e.stateNode;e.memoizedState!==null&&t._visibility&2&&(e.return===null||e.return.tag!==13)?(t._visibility&=-3,gy(e)):my(e);break;default:my(e)}}function gy(e){var t=e.deletions;if(e.flags&16){if(t!==null)for(var n=0;n<t.length;n++){var r=t[n];ev=r,_y(r,e)}py(e)}for(e=e.child;e!==null;){switch((t=e).tag){case 0:case 11:case 15:p1(8,t,t.return),gy(t);break;case 22:(n=t.stateNode)._visibility&2&&(n._visibility&=-3,gy(t));break;default:gy(t)}e=e.sibling}}function _y(e,t){for(;ev!==null;){var n=ev;switch(n.tag){case 0:case 11:case 15:p1(8,n,t);break;case 23:case 22:if(n.memoizedState!==null&&n.memoizedState.cachePool!==null){var r=n.memoizedState.cachePool.pool;r!=null&&r.refCount++}break;case 24:Su(n.memoizedState.cache)}if((r=n.child)!==null)r.return=n,ev=r;else for(n=e;ev!==null;){r=ev;var i=r.sibling,a=r.return;if(dv(r),r===n){ev=null;break}if(i!==null){i.return=a,ev=i;break}ev=a}}}var vy={getCacheForType:function(e){var t=mu(bu),n=t.data.get(e);return n===void 0&&(n=e(),t.data.set(e,n)),n},cacheSignal:function(){return mu(bu).controller.signal}},yy=typeof WeakMap==`function`?WeakMap:Map,by=0,xy=null,X=null,Z=0,Sy=0,Cy=null,wy=!1,Ty=!1,Ey=!1,e2=0,t2=0,n2=0,r2=0,i2=0,a2=0,o2=0,s2=null,c2=null,l2=!1,u2=0,d2=0,f2=1/0,p2=null,m2=null,h2=0,g2=null,_2=null,v2=0,y2=0,b2=null,x2=null,S2=null,C2=null,w2=null,T2=0,E2=null;function e4(){return by&2&&Z!==0?Z&-Z:R.T===null?pn():e6()}function t4(){if(a2===0){if(!(Z&536870912)||J){var e=Ct;!((Ct<<=1)&3932160)&&(Ct=262144),a2=e}else a2=536870912}return(e=yf.current)!==null&&(e.flags|=32),a2}function n4(e,t){if(t!=null){var n=e.stateNode,r=n.ref;r===null&&(r=n.ref=e8(oc(e.memoizedProps,n))),C2===null&&(C2=[]),C2.push(t.bind(null,r))}}function r4(e,t,n){(e===xy&&(Sy===2||Sy===9)||e.cancelPendingCommit!==null)&&(l4(e,0),o4(e,Z,a2,!1)),on(e,n),by&2&&e===xy||(e===xy&&(!(by&2)&&(r2|=n),t2===4&&o4(e,Z,a2,!1)),b3(e))}function Q(e,t,n){if(by&6)throw Error(i(327));var r=!n&&!(t&127)&&(t&e.expiredLanes)===0||en(e,t),a=r?_4(e,t):h4(e,t,!0),o=r;do{if(a===0){Ty&&!r&&o4(e,t,0,!1);break}if(n=e.current.alternate,o&&!a4(n))a=h4(e,t,!1),o=!1;else{if(a===2){if(o=t,e.errorRecoveryDisabledLanes&o)var s=0;else s=e.pendingLanes&-536870913,s=s===0?s&536870912?536870912:0:s;if(s!==0){t=s;e:{var c=e;a=s2;var l=c.current.memoizedState.isDehydrated;if(l&&(l4(c,s).flags|=256),(s=h4(c,s,!1))!==2&&s!==6){if(Ey&&!l){c.errorRecoveryDisabledLanes|=o,r2|=o,a=4;break e}o=c2,c2=a,o!==null&&(c2===null?c2=o:c2.push.apply(c2,o))}a=s}if(o=!1,a!==2)continue}}if(a===1){l4(e,0),o4(e,t,0,!0);break}e:{switch(r=e,o=a){case 0:case 1:throw Error(i(345));case 4:if((t&4194048)!==t&&(t&62914560)!==t)break;case 6:o4(r,t,a2,!wy);break e;case 2:c2=null;break;case 3:case 5:break;default:throw Error(i(329))}if((t&62914560)===t&&(a=u2+300-st(),10<a)){if(o4(r,t,a2,!wy),Et(r,0,!0)!==0)break e;v2=t,r.timeoutHandle=lb(i4.bind(null,r,n,c2,p2,l2,t,a2,r2,o2,wy,o,`Throttled`,-0,0),a);break e}i4(r,n,c2,p2,l2,t,a2,r2,o2,wy,o,null,-0,0)}break}}while(1);b3(e)}function i4(e,t,n,r,i,a,o,s,c,l,u,d,f,p){e.timeoutHandle=-1;var m=t.subtreeFlags,h=(a&335544064)===a;d=null,(h||m&8192||(m&16785408)==16785408)&&(d={stylesheets:null,count:0,imgCount:0,imgBytes:0,suspenseyImages:[],waitingForImages:!0,waitingForViewTransition:!1,unsuspend:ui},i0=null,fy(t,a,d),h&&(m=d,h=e.containerInfo,(h=(h.nodeType===9?h:h.ownerDocument).__reactViewTransition)!=null&&(m.count++,m.waitingForViewTransition=!0,m=f5.bind(m),h.finished.then(m,m))),m=(a&62914560)===a?u2-st():(a&4194048)===a?d2-st():0,(m=u5(d,m))!==null)?(v2=a,e.cancelPendingCommit=m(w4.bind(null,e,t,a,n,r,i,o,s,c,l,u,d,null,f,p)),o4(e,a,o,!l)):w4(e,t,a,n,r,i,o,s,c,l,u,d)}function a4(e){for(var t=e;;){var n=t.tag;if((n===0||n===11||n===15)&&t.flags&16384&&(n=t.updateQueue)!==null&&(n=n.stores)!==null)for(var r=0;r<n.length;r++){var i=n[r],a=i.getSnapshot;i=i.value;try{if(!rs(a(),i))return!1}catch{return!1}}if(n=t.child,t.subtreeFlags&16384&&n!==null)n.return=t,t=n;else{if(t===e)break;for(;t.sibling===null;){if(t.return===null||t.return===e)return!0;t=t.return}t.sibling.return=t.return,t=t.sibling}}return!0}function o4(e,t,n,r){t=tn(e,t),t&=~i2,t&=~r2,e.suspendedLanes|=t,e.pingedLanes&=~t,r&&(e.warmLanes|=t),r=e.expirationTimes;for(var i=t;0<i;){var a=31-yt(i),o=1<<a;r[a]=-1,i&=~o}n!==0&&cn(e,n,t)}function s4(){return by&6?!0:(x3(0,!1),!1)}function c4(){if(X!==null){if(Sy===0)var e=X.return;else e=X,ou=au=null,xp(e),bd=null,xd=0,e=X;for(;e!==null;)d1(e.alternate,e),e=e.return;X=null}}function l4(e,t){var n=e.timeoutHandle;return n!==-1&&(e.timeoutHandle=-1,ub(n)),(n=e.cancelPendingCommit)!==null&&(e.cancelPendingCommit=null,n()),v2=0,c4(),xy=e,X=n=Cc(e.current,null),Z=t,Sy=0,Cy=null,wy=!1,Ty=en(e,t),Ey=!1,o2=a2=i2=r2=n2=t2=0,c2=s2=null,l2=!1,e2=tn(e,t),pc(),n}function u4(e,t){Y=null,R.H=ig,t===ud||t===fd?(t=vd(),Sy=3):t===dd?(t=vd(),Sy=4):Sy=t===Sg?8:typeof t==`object`&&t&&typeof t.then==`function`?6:1,Cy=t,X===null&&(t2=1,gg(e,il(t,e.current)))}function d4(){var e=yf.current;return e===null?!0:(Z&4194048)===Z?bf===null:(Z&62914560)===Z||Z&536870912?e===bf:!1}function f4(){var e=R.H;return R.H=ig,e===null?ig:e}function p4(){var e=R.A;return R.A=vy,e}function m4(){t2=4,wy||(Z&4194048)!==Z&&yf.current!==null||(Ty=!0),!(n2&0x7ffffff)&&!(r2&0x7ffffff)||xy===null||o4(xy,Z,a2,!1)}function h4(e,t,n){var r=by;by|=2;var i=f4(),a=p4();(xy!==e||Z!==t)&&(p2=null,l4(e,t)),t=!1;var o=t2;e:do try{if(Sy!==0&&X!==null){var s=X,c=Cy;switch(Sy){case 8:c4(),o=6;break e;case 3:case 2:case 9:case 6:yf.current===null&&(t=!0);var l=Sy;if(Sy=0,Cy=null,x4(e,s,c,l),n&&Ty){o=0;break e}break;default:l=Sy,Sy=0,Cy=null,x4(e,s,c,l)}}g4(),o=t2;break}catch(t){u4(e,t)}while(1);return t&&e.shellSuspendCounter++,ou=au=null,by=r,R.H=i,R.A=a,X===null&&(xy=null,Z=0,pc()),o}function g4(){for(;X!==null;)y4(X)}function _4(e,t){var n=by;by|=2;var r=f4(),a=p4();xy!==e||Z!==t?(p2=null,f2=st()+500,l4(e,t)):Ty=en(e,t);e:do try{if(Sy!==0&&X!==null){t=X;var o=Cy;t:switch(Sy){case 1:Sy=0,Cy=null,x4(e,t,o,1);break;case 2:case 9:if(md(o)){Sy=0,Cy=null,b4(t);break}t=function(){Sy!==2&&Sy!==9||xy!==e||(Sy=7),b3(e)},o.then(t,t);break e;case 3:Sy=7;break e;case 4:Sy=5;break e;case 7:md(o)?(Sy=0,Cy=null,b4(t)):(Sy=0,Cy=null,x4(e,t,o,7));break;case 5:var s=null;switch(X.tag){case 26:s=X.memoizedState;case 5:case 27:var c=X;if(s?a5(s):c.stateNode.complete){Sy=0,Cy=null;var l=c.sibling;if(l!==null)X=l;else{var u=c.return;u===null?X=null:(X=u,S4(u))}break t}}Sy=0,Cy=null,x4(e,t,o,5);break;case 6:Sy=0,Cy=null,x4(e,t,o,6);break;case 8:c4(),t2=6;break e;default:throw Error(i(462))}}v4();break}catch(t){u4(e,t)}while(1);return ou=au=null,R.H=r,R.A=a,by=n,X===null?(xy=null,Z=0,pc(),t2):0}function v4(){for(;X!==null&&!at();)y4(X)}function y4(e){var t=n1(e.alternate,e,e2);e.memoizedProps=e.pendingProps,t===null?S4(e):X=t}function b4(e){var t=e,n=t.alternate;switch(t.tag){case 15:case 0:t=l_(n,t,t.pendingProps,t.type,void 0,Z);break;case 11:t=l_(n,t,t.pendingProps,t.type.render,t.ref,Z);break;case 5:xp(t);var r=t;r===yl&&(J?(El(r),r.tag===5&&r.stateNode!=null&&(bl=r.stateNode)):(El(r),J=!0));default:d1(n,t),t=X=wc(t,e2),t=n1(n,t,e2)}e.memoizedProps=e.pendingProps,t===null?S4(e):X=t}function x4(e,t,n,r){ou=au=null,xp(t),bd=null,xd=0;var i=t.return;try{if(xg(e,i,t,n,Z)){t2=1,gg(e,il(n,e.current)),X=null;return}}catch(t){if(i!==null)throw X=i,t;t2=1,gg(e,il(n,e.current)),X=null;return}t.flags&32768?(J||r===1?e=!0:Ty||Z&536870912?e=!1:(wy=e=!0,(r===2||r===9||r===3||r===6)&&(r=yf.current)!==null&&r.tag===13&&(r.flags|=16384)),C4(t,e)):S4(t)}function S4(e){var t=e;do{if(t.flags&32768){C4(t,wy);return}e=t.return;var n=l1(t.alternate,t,e2);if(n!==null){X=n;return}if((t=t.sibling)!==null){X=t;return}X=t=e}while(t!==null);t2===0&&(t2=5)}function C4(e,t){do{var n=u1(e.alternate,e);if(n!==null){n.flags&=32767,X=n;return}if((n=e.return)!==null&&(n.flags|=32768,n.subtreeFlags=0,n.deletions=null),!t&&(e=e.sibling)!==null){X=e;return}X=e=n}while(e!==null);t2=6,X=null}function w4(e,t,n,r,a,o,s,c,l,u,d,f){e.cancelPendingCommit=null;do a3();while(h2!==0);if(by&6)throw Error(i(327));if(t!==null){if(t===e.current)throw Error(i(177));e===xy&&(X=xy=null,Z=0),_2=t,g2=e,v2=n,b2=a,x2=r,T4(e,t,n,s,c,l,f)}}function T4(e,t,n,r,i,a,o){var s=t.lanes|t.childLanes;if(y2=s,s|=fc,sn(e,n,s,r,i,a),C2=null,(n&335544064)===n?(w2=function(e){var t=e.transitionTypes;return e.transitionTypes=null,t}(e),r=10262):(w2=null,r=10256),(t.subtreeFlags&r)!==0||(t.flags&r)!==0?(e.callbackNode=null,e.callbackPriority=0,function(e,t){return rt(e,t)}(dt,function(){return o3(),null})):(e.callbackNode=null,e.callbackPriority=0),r0=!1,r=!!(t.flags&13878),t.subtreeFlags&13878||r){r=R.T,R.T=null,i=z.p,z.p=2,a=by,by|=4;try{av(e,t,n)}finally{by=a,z.p=i,R.T=r}}h2=1,r0?S2=Tb(o,e.containerInfo,w2,t3,n3,e3,r3,o3,E4,null,null):(t3(),n3(),r3())}function E4(e){h2!==0&&(0,g2.onRecoverableError)(e,{componentStack:null})}function e3(){h2===3&&(h2=0,Ev(_2,g2),h2=4)}function t3(){if(h2===1){h2=0;var e=g2,t=_2,n=v2,r=!!(t.flags&13878);if(t.subtreeFlags&13878||r){r=R.T,R.T=null;var i=z.p;z.p=2;var a=by;by|=4;try{nv=rv=!1,Sv(t,e,n),n=nb;var o=ls(e.containerInfo),s=n.focusedElem,c=n.selectionRange;if(o!==s&&s&&s.ownerDocument&&cs(s.ownerDocument.documentElement,s)){if(c!==null&&us(s)){var l=c.start,u=c.end;if(u===void 0&&(u=l),`selectionStart`in s)s.selectionStart=l,s.selectionEnd=Math.min(u,s.value.length);else{var d=s.ownerDocument||document,f=d&&d.defaultView||window;if(f.getSelection){var p=f.getSelection(),m=s.textContent.length,h=Math.min(c.start,m),g=c.end===void 0?h:Math.min(c.end,m);!p.extend&&h>g&&(o=g,g=h,h=o);var _=ss(s,h),v=ss(s,g);if(_&&v&&(p.rangeCount!==1||p.anchorNode!==_.node||p.anchorOffset!==_.offset||p.focusNode!==v.node||p.focusOffset!==v.offset)){var y=d.createRange();y.setStart(_.node,_.offset),p.removeAllRanges(),h>g?(p.addRange(y),p.extend(v.node,v.offset)):(y.setEnd(v.node,v.offset),p.addRange(y))}}}}for(d=[],p=s;p=p.parentNode;)p.nodeType===1&&d.push({element:p,left:p.scrollLeft,top:p.scrollTop});for(typeof s.focus==`function`&&s.focus(),s=0;s<d.length;s++){var b=d[s];b.element.scrollLeft=b.left,b.element.scrollTop=b.top}}T5=!!tb,nb=tb=null}finally{by=a,z.p=i,R.T=r}}e.current=t,h2=2}}function n3(){if(h2===2){h2=0;var e=g2,t=_2,n=!!(t.flags&8772);if(t.subtreeFlags&8772||n){n=R.T,R.T=null;var r=z.p;z.p=2;var i=by;by|=4;try{sv(e,t.alternate,t)}finally{by=i,z.p=r,R.T=n}}h2=3}}function r3(){if(h2===4||h2===3){h2=0;var e=S2;S2=null,ot();var t=g2,n=_2,r=v2,i=x2,a=(r&335544064)===r?10262:10256;if((n.subtreeFlags&a)!==0||(n.flags&a)!==0?h2=5:(h2=0,_2=g2=null,i3(t,t.pendingLanes)),(a=t.pendingLanes)===0&&(m2=null),fn(r),n=n.stateNode,H&&typeof H.onCommitFiberRoot==`function`)try{H.onCommitFiberRoot(_t,n,void 0,(n.current.flags&128)==128)}catch{}if(i!==null){n=R.T,a=z.p,z.p=2,R.T=null;try{for(var o=t.onRecoverableError,s=0;s<i.length;s++){var c=i[s];o(c.value,{componentStack:c.stack})}}finally{R.T=n,z.p=a}}if(i=C2,o=w2,w2=null,i!==null&&(C2=null,o===null&&(o=[]),e!==null))for(c=0;c<i.length;c++)(n=(0,i[c])(o))!==void 0&&e.finished.finally(n);v2&3&&a3(),b3(t),a=t.pendingLanes,r&261930&&a&42?t===E2?T2++:(T2=0,E2=t):(T2=0,E2=null),x3(0,!1)}}function i3(e,t){(e.pooledCacheLanes&=t)===0&&(t=e.pooledCache)!=null&&(e.pooledCache=null,Su(t))}function a3(){return S2!==null&&(S2.skipTransition(),S2=null),t3(),n3(),r3(),o3()}function o3(){if(h2!==5)return!1;var e=g2,t=y2;y2=0;var n=fn(v2),r=R.T,a=z.p;try{z.p=32>n?32:n,R.T=null,n=b2,b2=null;var o=g2,s=v2;if(h2=0,_2=g2=null,v2=0,by&6)throw Error(i(331));var c=by;if(by|=4,hy(o.current),oy(o,o.current,s,n),by=c,x3(0,!1),H&&typeof H.onPostCommitFiberRoot==`function`)try{H.onPostCommitFiberRoot(_t,o)}catch{}return!0}finally{z.p=a,R.T=r,i3(e,t)}}function s3(e,t,n){t=il(n,t),t=vg(e.stateNode,t,2),(e=of(e,t,2))!==null&&(on(e,2),b3(e))}function c3(e,t,n){if(e.tag===3)s3(e,e,n);else for(;t!==null;){if(t.tag===3){s3(t,e,n);break}if(t.tag===1){var r=t.stateNode;if(typeof t.type.getDerivedStateFromError==`function`||typeof r.componentDidCatch==`function`&&(m2===null||!m2.has(r))){e=il(n,e),n=yg(2),(r=of(t,n,2))!==null&&(bg(n,r,t,e),on(r,2),b3(r));break}}t=t.return}}function l3(e,t,n){var r=e.pingCache;if(r===null){r=e.pingCache=new yy;var i=new Set;r.set(t,i)}else(i=r.get(t))===void 0&&(i=new Set,r.set(t,i));i.has(n)||(Ey=!0,i.add(n),e=u3.bind(null,e,t,n),t.then(e,e))}function u3(e,t,n){var r=e.pingCache;r!==null&&r.delete(t),e.pingedLanes|=e.suspendedLanes&n,e.warmLanes&=~n,xy===e&&(Z&n)===n&&(t2===4||t2===3&&(Z&62914560)===Z&&300>st()-u2?by&2?i2|=n:l4(e,0):i2|=n,o2===Z&&(o2=0)),b3(e)}function d3(e,t){t===0&&(t=rn()),(e=gc(e,t))!==null&&(on(e,t),b3(e))}function f3(e){var t=e.memoizedState,n=0;t!==null&&(n=t.retryLane),d3(e,n)}function p3(e,t){var n=0;switch(e.tag){case 31:case 13:var r=e.stateNode,a=e.memoizedState;a!==null&&(n=a.retryLane);break;case 19:r=e.stateNode;break;case 22:r=e.stateNode._retryCache;break;default:throw Error(i(314))}r!==null&&r.delete(t),d3(e,n)}var m3=null,h3=null,g3=!1,_3=!1,v3=!1,y3=0;function b3(e){e!==h3&&e.next===null&&(h3===null?m3=h3=e:h3=h3.next=e),_3=!0,g3||(g3=!0,pb(function(){by&6?rt(lt,S3):C3()}))}function x3(e,t){if(!v3&&_3){v3=!0;do for(var n=!1,r=m3;r!==null;){if(!t){if(e!==0){var i=r.pendingLanes;if(i===0)var a=0;else{var o=r.suspendedLanes,s=r.pingedLanes;a=(1<<31-yt(42|e)+1)-1,a&=i&~(o&~s),a=a&0xc000095?a&0xc000095|1:a?a|2:0}a!==0&&(n=!0,E3(r,a))}else a=Z,!((a=Et(r,r===xy?a:0,r.cancelPendingCommit!==null||r.timeoutHandle!==-1))&3)||en(r,a)||(n=!0,E3(r,a))}r=r.next}while(n);v3=!1}}function S3(){C3()}function C3(){_3=g3=!1;var e=0;y3!==0&&function(){var e=window.event;return e&&e.type===`popstate`?e!==cb&&(cb=e,!0):(cb=null,!1)}()&&(e=y3);for(var t=st(),n=null,r=m3;r!==null;){var i=r.next,a=w3(r,t);a===0?(r.next=null,n===null?m3=i:n.next=i,i===null&&(h3=n)):(n=r,(e!==0||a&3)&&(_3=!0)),r=i}h2!==0&&h2!==5||x3(e,!1),y3!==0&&(y3=0)}function w3(e,t){for(var n=e.suspendedLanes,r=e.pingedLanes,i=e.expirationTimes,a=e.pendingLanes&-62914561;0<a;){var o=31-yt(a),s=1<<o,c=i[o];c===-1?((s&n)===0||(s&r)!==0)&&(i[o]=nn(s,t)):c<=t&&(e.expiredLanes|=s),a&=~s}if(t=xy,n=Z,n=Et(e,e===t?n:0,e.cancelPendingCommit!==null||e.timeoutHandle!==-1),r=e.callbackNode,n===0||e===t&&(Sy===2||Sy===9)||e.cancelPendingCommit!==null)return r!==null&&r!==null&&it(r),e.callbackNode=null,e.callbackPriority=0;if(!(n&3)||en(e,n)){if((t=n&-n)===e.callbackPriority)return t;switch(r!==null&&it(r),fn(n)){case 2:case 8:n=ut;break;case 32:n=dt;break;case 268435456:n=pt;break;default:n=dt}return r=T3.bind(null,e),n=rt(n,r),e.callbackPriority=t,e.callbackNode=n,t}return r!==null&&r!==null&&it(r),e.callbackPriority=2,e.callbackNode=null,2}function T3(e,t){if(h2!==0&&h2!==5)return e.callbackNode=null,e.callbackPriority=0,null;var n=e.callbackNode;if(a3()&&e.callbackNode!==n)return null;var r=Z;return(r=Et(e,e===xy?r:0,e.cancelPendingCommit!==null||e.timeoutHandle!==-1))===0?null:(Q(e,r,t),w3(e,st()),e.callbackNode!=null&&e.callbackNode===n?T3.bind(null,e):null)}function E3(e,t){if(a3())return null;Q(e,t,!0)}function e6(){if(y3===0){var e=ed;e===0&&(e=St,!((St<<=1)&261888)&&(St=256)),y3=e}return y3}function t6(e){return e==null||typeof e==`symbol`||typeof e==`boolean`?null:typeof e==`function`?e:li(e)}function n6(e,t,n,r,i){if(t===`submit`&&n&&n.stateNode===i){var a=t6((i[_n]||null).action),o=r.submitter;o&&(t=(t=o[_n]||null)?t6(t.formAction):o.getAttribute(`formAction`))!==null&&(a=t,o=null);var s=new ra(`action`,`action`,null,r,i);e.push({event:s,listeners:[{instance:null,listener:function(){if(r.defaultPrevented){if(y3!==0){var e=new FormData(i,o);_h(n,{pending:!0,data:e,method:i.method,action:a},null,e)}}else typeof a==`function`&&(s.preventDefault(),e=new FormData(i,o),_h(n,{pending:!0,data:e,method:i.method,action:a},a,e))},currentTarget:i}]})}}for(var r6=0;r6<rc.length;r6++){var i6=rc[r6];ic(i6.toLowerCase(),`on`+(i6[0].toUpperCase()+i6.slice(1)))}ic(Ss,`onAnimationEnd`),ic(Cs,`onAnimationIteration`),ic(ws,`onAnimationStart`),ic(`dblclick`,`onDoubleClick`),ic(`focusin`,`onFocus`),ic(`focusout`,`onBlur`),ic(Ts,`onTransitionRun`),ic(Es,`onTransitionStart`),ic(ec,`onTransitionCancel`),ic(tc,`onTransitionEnd`),cr(`onMouseEnter`,[`mouseout`,`mouseover`]),cr(`onMouseLeave`,[`mouseout`,`mouseover`]),cr(`onPointerEnter`,[`pointerout`,`pointerover`]),cr(`onPointerLeave`,[`pointerout`,`pointerover`]),sr(`onChange`,`change click focusin focusout input keydown keyup selectionchange`.split(` `)),sr(`onSelect`,`focusout contextmenu dragend focusin keydown keyup mousedown mouseup selectionchange`.split(` `)),sr(`onBeforeInput`,[`compositionend`,`keypress`,`textInput`,`paste`]),sr(`onCompositionEnd`,`compositionend focusout keydown keypress keyup mousedown`.split(` `)),sr(`onCompositionStart`,`compositionstart focusout keydown keypress keyup mousedown`.split(` `)),sr(`onCompositionUpdate`,`compositionupdate focusout keydown keypress keyup mousedown`.split(` `));var a6=`abort canplay canplaythrough durationchange emptied encrypted ended error loadeddata loadedmetadata loadstart pause play playing progress ratechange resize seeked seeking stalled suspend timeupdate volumechange waiting`.split(` `),o6=new Set(`beforetoggle cancel close invalid load scroll scrollend toggle`.split(` `).concat(a6));function s6(e,t){t=!!(t&4);for(var n=0;n<e.length;n++){var r=e[n],i=r.event;r=r.listeners;e:{var a=void 0;if(t)for(var o=r.length-1;0<=o;o--){var s=r[o],c=s.instance,l=s.currentTarget;if(s=s.listener,c!==a&&i.isPropagationStopped())break e;a=s,i.currentTarget=l;try{a(i)}catch(e){lc(e)}i.currentTarget=null,a=c}else for(o=0;o<r.length;o++){if(s=r[o],c=s.instance,l=s.currentTarget,s=s.listener,c!==a&&i.isPropagationStopped())break e;a=s,i.currentTarget=l;try{a(i)}catch(e){lc(e)}i.currentTarget=null,a=c}}}}function $(e,t){var n=t[yn];n===void 0&&(n=t[yn]=new Set);var r=e+`__bubble`;n.has(r)||(d6(t,e,2,!1),n.add(r))}function c6(e,t,n){var r=0;t&&(r|=4),d6(n,e,r,t)}var l6=`_reactListening`+Math.random().toString(36).slice(2);function u6(e){if(!e[l6]){e[l6]=!0,ar.forEach(function(t){t!==`selectionchange`&&(o6.has(t)||c6(t,!1,e),c6(t,!0,e))});var t=e.nodeType===9?e:e.ownerDocument;t===null||t[l6]||(t[l6]=!0,c6(`selectionchange`,!1,t))}}function d6(e,t,n,r){switch(a7(t)){case 2:var i=E5;break;case 8:i=e7;break;default:i=t7}n=i.bind(null,t,n,e),i=void 0,!yi||t!==`touchstart`&&t!==`touchmove`&&t!==`wheel`||(i=!0),r?i===void 0?e.addEventListener(t,n,!0):e.addEventListener(t,n,{capture:!0,passive:i}):i===void 0?e.addEventListener(t,n,!1):e.addEventListener(t,n,{passive:i})}function f6(e,t,n,r,i){var o=r;if(!(t&1)&&!(t&2)&&r!==null)e:for(;;){if(r===null)return;var s=r.tag;if(s===3||s===4){var c=r.stateNode.containerInfo;if(c===i)break;if(s===4)for(s=r.return;s!==null;){var l=s.tag;if((l===3||l===4)&&s.stateNode.containerInfo===i)return;s=s.return}for(;c!==null;){if((s=En(c))===null)return;if((l=s.tag)===5||l===6||l===26||l===27){r=o=s;continue e}c=c.parentNode}}r=r.return}gi(function(){var r=o,i=G(n),s=[];e:{var c=nc.get(e);if(c!==void 0){var l=ra,u=e;switch(e){case`keypress`:if(Ti(n)===0)break e;case`keydown`:case`keyup`:l=ya;break;case`focusin`:u=`focus`,l=da;break;case`focusout`:u=`blur`,l=da;break;case`beforeblur`:case`afterblur`:l=da;break;case`click`:if(n.button===2)break e;case`auxclick`:case`dblclick`:case`mousedown`:case`mousemove`:case`mouseup`:case`mouseout`:case`mouseover`:case`contextmenu`:l=la;break;case`drag`:case`dragend`:case`dragenter`:case`dragexit`:case`dragleave`:case`dragover`:case`dragstart`:case`drop`:l=ua;break;case`touchcancel`:case`touchend`:case`touchmove`:case`touchstart`:l=Sa;break;case Ss:case Cs:case ws:l=q;break;case tc:l=Ca;break;case`scroll`:case`scrollend`:l=K;break;case`wheel`:l=wa;break;case`copy`:case`cut`:case`paste`:l=fa;break;case`gotpointercapture`:case`lostpointercapture`:case`pointercancel`:case`pointerdown`:case`pointermove`:case`pointerout`:case`pointerover`:case`pointerup`:l=ba;break;case`submit`:l=xa;break;case`toggle`:case`beforetoggle`:l=Ta}var d=!!(t&4),f=!d&&(e===`scroll`||e===`scrollend`),p=d?c===null?null:c+`Capture`:c;d=[];for(var m=r,h;m!==null;){var g=m;if(h=g.stateNode,(g=g.tag)!==5&&g!==26&&g!==27||h===null||p===null||(g=_i(m,p))!=null&&d.push(p6(m,g,h)),f)break;m=m.return}0<d.length&&(c=new l(c,u,null,n,i),s.push({event:c,listeners:d}))}}if(!(t&7)){e:{if(l=e===`mouseover`||e===`pointerover`,c=e===`mouseout`||e===`pointerout`,l&&n!==di&&(u=n.relatedTarget||n.fromElement)&&(En(u)||u[vn]))break e;(c||l)&&(u=i.window===i?i:(l=i.ownerDocument)?l.defaultView||l.parentWindow:window,c?(l=n.relatedTarget||n.toElement,c=r,(l=l?En(l):null)!==null&&(f=a(l),d=l.tag,l!==f||d!==5&&d!==27&&d!==6)&&(l=null)):(c=null,l=r),c!==l&&(d=la,g=`onMouseLeave`,p=`onMouseEnter`,m=`mouse`,(e===`pointerout`||e===`pointerover`)&&(d=ba,g=`onPointerLeave`,p=`onPointerEnter`,m=`pointer`),f=c==null?u:tr(c),h=l==null?u:tr(l),u=new d(g,m+`leave`,c,n,i),u.target=f,u.relatedTarget=h,g=null,En(i)===r&&(d=new d(p,m+`enter`,l,n,i),d.target=h,d.relatedTarget=f,g=d),f=g,d=c&&l?C(c,l,h6):null,c!==null&&g6(s,u,c,d,!1),l!==null&&f!==null&&g6(s,f,l,d,!0)))}e:{if(c=r?tr(r):window,(l=c.nodeName&&c.nodeName.toLowerCase())===`select`||l===`input`&&c.type===`file`)var _=yo;else if(po(c)){if(bo)_=ns;else{_=es;var v=Eo}}else!(l=c.nodeName)||l.toLowerCase()!==`input`||c.type!==`checkbox`&&c.type!==`radio`?r&&oi(r.elementType)&&(_=yo):_=ts;if(_&&=_(e,r)){mo(s,_,n,i);break e}v&&v(e,c,r)}switch(v=r?tr(r):window,e){case`focusin`:(po(v)||v.contentEditable===`true`)&&(fs=v,ps=r,ms=null);break;case`focusout`:ms=ps=fs=null;break;case`mousedown`:hs=!0;break;case`contextmenu`:case`mouseup`:case`dragend`:hs=!1,gs(s,n,i);break;case`selectionchange`:if(ds)break;case`keydown`:case`keyup`:gs(s,n,i)}var y;if(eo)e:{switch(e){case`compositionstart`:var b=`onCompositionStart`;break e;case`compositionend`:b=`onCompositionEnd`;break e;case`compositionupdate`:b=`onCompositionUpdate`;break e}b=void 0}else co?oo(e,n)&&(b=`onCompositionEnd`):e===`keydown`&&n.keyCode===229&&(b=`onCompositionStart`);b&&(ro&&n.locale!==`ko`&&(co||b!==`onCompositionStart`?b===`onCompositionEnd`&&co&&(y=wi()):(xi=i,Si=`value`in xi?xi.value:xi.textContent,co=!0)),v=m6(r,b),0<v.length&&(b=new pa(b,e,null,n,i),s.push({event:b,listeners:v}),(y||(y=so(n))!==null)&&(b.data=y))),(y=no?lo(e,n):uo(e,n))&&(b=m6(r,`onBeforeInput`),0<b.length&&(v=new pa(`onBeforeInput`,`beforeinput`,null,n,i),s.push({event:v,listeners:b}),v.data=y)),n6(s,e,r,n,i)}s6(s,t)})}function p6(e,t,n){return{instance:e,listener:t,currentTarget:n}}function m6(e,t){for(var n=t+`Capture`,r=[];e!==null;){var i=e,a=i.stateNode;if((i=i.tag)!==5&&i!==26&&i!==27||a===null||((i=_i(e,n))!=null&&r.unshift(p6(e,i,a)),(i=_i(e,t))!=null&&r.push(p6(e,i,a))),e.tag===3)return r;e=e.return}return[]}function h6(e){if(e===null)return null;do e=e.return;while(e&&e.tag!==5&&e.tag!==27);return e||null}function g6(e,t,n,r,i){for(var a=t._reactName,o=[];n!==null&&n!==r;){var s=n,c=s.alternate,l=s.stateNode;if(s=s.tag,c!==null&&c===r)break;s!==5&&s!==26&&s!==27||l===null||(c=l,i?(l=_i(n,a))!=null&&o.unshift(p6(n,l,c)):i||(l=_i(n,a))!=null&&o.push(p6(n,l,c))),n=n.return}o.length!==0&&e.push({event:t,listeners:o})}var _6=/\r\n?/g,v6=/\u0000|\uFFFD/g;function y6(e){return(typeof e==`string`?e:``+e).replace(_6,`
`).replace(v6,``)}function b6(e,t){return t=y6(t),y6(e)===t}function x6(e,t,n,r,a,o){switch(n){case`children`:if(typeof r==`string`)t===`body`||t===`textarea`&&r===``||ni(e,r);else if(typeof r==`number`||typeof r==`bigint`)t!==`body`&&ni(e,``+r);else return;break;case`className`:hr(e,`class`,r);break;case`tabIndex`:hr(e,`tabindex`,r);break;case`dir`:case`role`:case`viewBox`:case`width`:case`height`:hr(e,n,r);break;case`style`:ai(e,r,o);return;case`data`:if(t!==`object`){hr(e,`data`,r);break}case`src`:case`href`:if(r===``&&(t!==`a`||n!==`href`)||r==null||typeof r==`function`||typeof r==`symbol`||typeof r==`boolean`){e.removeAttribute(n);break}r=li(r),e.setAttribute(n,r);break;case`action`:case`formAction`:if(typeof r==`function`){e.setAttribute(n,`javascript:throw new Error('A React form was unexpectedly submitted. If you called form.submit() manually, consider using form.requestSubmit() instead. If you\\'re trying to use event.stopPropagation() in a submit event handler, consider also calling event.preventDefault().')`);break}if(typeof o==`function`&&(n===`formAction`?(t!==`input`&&x6(e,t,`name`,a.name,a,null),x6(e,t,`formEncType`,a.formEncType,a,null),x6(e,t,`formMethod`,a.formMethod,a,null),x6(e,t,`formTarget`,a.formTarget,a,null)):(x6(e,t,`encType`,a.encType,a,null),x6(e,t,`method`,a.method,a,null),x6(e,t,`target`,a.target,a,null))),r==null||typeof r==`symbol`||typeof r==`boolean`){e.removeAttribute(n);break}r=li(r),e.setAttribute(n,r);break;case`onClick`:r!=null&&(e.onclick=ui);return;case`onScroll`:r!=null&&$(`scroll`,e);return;case`onScrollEnd`:r!=null&&$(`scrollend`,e);return;case`dangerouslySetInnerHTML`:if(r!=null){if(typeof r!=`object`||!(`__html`in r))throw Error(i(61));if((n=r.__html)!=null){if(a.children!=null)throw Error(i(60));o?.__html!==n&&(e.innerHTML=n)}}break;case`multiple`:e.multiple=r&&typeof r!=`function`&&typeof r!=`symbol`;break;case`muted`:e.muted=r&&typeof r!=`function`&&typeof r!=`symbol`;break;case`suppressContentEditableWarning`:case`suppressHydrationWarning`:case`defaultValue`:case`defaultChecked`:case`innerHTML`:case`ref`:case`autoFocus`:break;case`xlinkHref`:if(r==null||typeof r==`function`||typeof r==`boolean`||typeof r==`symbol`){e.removeAttribute(`xlink:href`);break}n=li(r),e.setAttributeNS(`http://www.w3.org/1999/xlink`,`xlink:href`,n);break;case`contentEditable`:case`spellCheck`:case`draggable`:case`value`:case`autoReverse`:case`externalResourcesRequired`:case`focusable`:case`preserveAlpha`:r!=null&&typeof r!=`function`&&typeof r!=`symbol`?e.setAttribute(n,r):e.removeAttribute(n);break;case`inert`:case`allowFullScreen`:case`async`:case`autoPlay`:case`controls`:case`credentialless`:case`default`:case`defer`:case`disabled`:case`disablePictureInPicture`:case`disableRemotePlayback`:case`formNoValidate`:case`hidden`:case`loop`:case`noModule`:case`noValidate`:case`open`:case`playsInline`:case`readOnly`:case`required`:case`reversed`:case`scoped`:case`seamless`:case`itemScope`:r&&typeof r!=`function`&&typeof r!=`symbol`?e.setAttribute(n,``):e.removeAttribute(n);break;case`capture`:case`download`:!0===r?e.setAttribute(n,``):!1!==r&&r!=null&&typeof r!=`function`&&typeof r!=`symbol`?e.setAttribute(n,r):e.removeAttribute(n);break;case`cols`:case`rows`:case`size`:case`span`:r!=null&&typeof r!=`function`&&typeof r!=`symbol`&&!isNaN(r)&&1<=r?e.setAttribute(n,r):e.removeAttribute(n);break;case`rowSpan`:case`start`:r==null||typeof r==`function`||typeof r==`symbol`||isNaN(r)?e.removeAttribute(n):e.setAttribute(n,r);break;case`popover`:$(`beforetoggle`,e),$(`toggle`,e),mr(e,`popover`,r);break;case`xlinkActuate`:gr(e,`http://www.w3.org/1999/xlink`,`xlink:actuate`,r);break;case`xlinkArcrole`:gr(e,`http://www.w3.org/1999/xlink`,`xlink:arcrole`,r);break;case`xlinkRole`:gr(e,`http://www.w3.org/1999/xlink`,`xlink:role`,r);break;case`xlinkShow`:gr(e,`http://www.w3.org/1999/xlink`,`xlink:show`,r);break;case`xlinkTitle`:gr(e,`http://www.w3.org/1999/xlink`,`xlink:title`,r);break;case`xlinkType`:gr(e,`http://www.w3.org/1999/xlink`,`xlink:type`,r);break;case`xmlBase`:gr(e,`http://www.w3.org/XML/1998/namespace`,`xml:base`,r);break;case`xmlLang`:gr(e,`http://www.w3.org/XML/1998/namespace`,`xml:lang`,r);break;case`xmlSpace`:gr(e,`http://www.w3.org/XML/1998/namespace`,`xml:space`,r);break;case`is`:mr(e,`is`,r);break;case`innerText`:case`textContent`:return;default:if(!(2<n.length)||n[0]!==`o`&&n[0]!==`O`||n[1]!==`n`&&n[1]!==`N`)n=si.get(n)||n,mr(e,n,r);else return}fr=!0}function S6(e,t,n,r,a,o){switch(n){case`style`:ai(e,r,o);return;case`dangerouslySetInnerHTML`:if(r!=null){if(typeof r!=`object`||!(`__html`in r))throw Error(i(61));if((n=r.__html)!=null){if(a.children!=null)throw Error(i(60));o?.__html!==n&&(e.innerHTML=n)}}break;case`children`:if(typeof r==`string`)ni(e,r);else if(typeof r==`number`||typeof r==`bigint`)ni(e,``+r);else return;break;case`onScroll`:r!=null&&$(`scroll`,e);return;case`onScrollEnd`:r!=null&&$(`scrollend`,e);return;case`onClick`:r!=null&&(e.onclick=ui);return;case`suppressContentEditableWarning`:case`suppressHydrationWarning`:case`innerHTML`:case`ref`:case`innerText`:case`textContent`:return;default:if(!or.hasOwnProperty(n))e:{if(n[0]===`o`&&n[1]===`n`&&(a=n.endsWith(`Capture`),o=n.slice(2,a?n.length-7:void 0),t=e[_n]||null,typeof(t=t==null?null:t[n])==`function`&&e.removeEventListener(o,t,a),typeof r==`function`)){typeof t!=`function`&&t!==null&&(n in e?e[n]=null:e.hasAttribute(n)&&e.removeAttribute(n)),e.addEventListener(o,r,a);break e}fr=!0,n in e?e[n]=r:!0===r?e.setAttribute(n,``):mr(e,n,r)}return}fr=!0}function C6(e,t,n){switch(t){case`div`:case`span`:case`svg`:case`path`:case`a`:case`g`:case`p`:case`li`:break;case`img`:$(`error`,e),$(`load`,e);var r=!1,a=!1,o;for(o in n)if(n.hasOwnProperty(o)){var s=n[o];if(s!=null)switch(o){case`src`:r=!0;break;case`srcSet`:a=!0;break;case`children`:case`dangerouslySetInnerHTML`:throw Error(i(137,t));default:x6(e,t,o,s,n,null)}}a&&x6(e,t,`srcSet`,n.srcSet,n,null),r&&x6(e,t,`src`,n.src,n,null);return;case`input`:$(`invalid`,e);var c=o=s=a=null,l=null,u=null;for(r in n)if(n.hasOwnProperty(r)){var d=n[r];if(d!=null)switch(r){case`name`:a=d;break;case`type`:s=d;break;case`checked`:l=d;break;case`defaultChecked`:u=d;break;case`value`:o=d;break;case`defaultValue`:c=d;break;case`children`:case`dangerouslySetInnerHTML`:if(d!=null)throw Error(i(137,t));break;default:x6(e,t,r,d,n,null)}}W(e,o,c,l,u,s,a,!1);return;case`select`:for(a in $(`invalid`,e),r=s=o=null,n)if(n.hasOwnProperty(a)&&(c=n[a])!=null)switch(a){case`value`:o=c;break;case`defaultValue`:s=c;break;case`multiple`:r=c;default:x6(e,t,a,c,n,null)}t=o,n=s,e.multiple=!!r,t==null?n!=null&&Er(e,!!r,n,!0):Er(e,!!r,t,!1);return;case`textarea`:for(s in $(`invalid`,e),o=a=r=null,n)if(n.hasOwnProperty(s)&&(c=n[s])!=null)switch(s){case`value`:r=c;break;case`defaultValue`:a=c;break;case`children`:o=c;break;case`dangerouslySetInnerHTML`:if(c!=null)throw Error(i(91));break;default:x6(e,t,s,c,n,null)}ti(e,r,a,o);return;case`option`:for(l in n)n.hasOwnProperty(l)&&(r=n[l])!=null&&(l===`selected`?e.selected=r&&typeof r!=`function`&&typeof r!=`symbol`:x6(e,t,l,r,n,null));return;case`dialog`:$(`beforetoggle`,e),$(`toggle`,e),$(`cancel`,e),$(`close`,e);break;case`iframe`:case`object`:$(`load`,e);break;case`video`:case`audio`:for(r=0;r<a6.length;r++)$(a6[r],e);break;case`image`:$(`error`,e),$(`load`,e);break;case`details`:$(`toggle`,e);break;case`embed`:case`source`:case`link`:$(`error`,e),$(`load`,e);case`area`:case`base`:case`br`:case`col`:case`hr`:case`keygen`:case`meta`:case`param`:case`track`:case`wbr`:case`menuitem`:for(u in n)if(n.hasOwnProperty(u)&&(r=n[u])!=null)switch(u){case`children`:case`dangerouslySetInnerHTML`:throw Error(i(137,t));default:x6(e,t,u,r,n,null)}return;default:if(oi(t)){for(d in n)n.hasOwnProperty(d)&&(r=n[d])!==void 0&&S6(e,t,d,r,n,void 0);return}}for(c in n)n.hasOwnProperty(c)&&(r=n[c])!=null&&x6(e,t,c,r,n,null)}var w6={};function T6(e,t,n,r){switch(t){case`div`:case`span`:case`svg`:case`path`:case`a`:case`g`:case`p`:case`li`:break;case`input`:var a=null,o=null,s=null,c=null,l=null,u=null,d=null;for(m in n){var f=n[m];if(n.hasOwnProperty(m)&&f!=null)switch(m){case`checked`:case`value`:break;case`defaultValue`:l=f;default:r.hasOwnProperty(m)||x6(e,t,m,null,r,f)}}for(var p in r){var m=r[p];if(f=n[p],r.hasOwnProperty(p)&&(m!=null||f!=null))switch(p){case`type`:m!==f&&(fr=!0),o=m;break;case`name`:m!==f&&(fr=!0),a=m;break;case`checked`:m!==f&&(fr=!0),u=m;break;case`defaultChecked`:m!==f&&(fr=!0),d=m;break;case`value`:m!==f&&(fr=!0),s=m;break;case`defaultValue`:m!==f&&(fr=!0),c=m;break;case`children`:case`dangerouslySetInnerHTML`:if(m!=null)throw Error(i(137,t));break;default:m!==f&&x6(e,t,p,m,r,f)}}wr(e,s,c,l,u,d,o,a);return;case`select`:for(o in m=s=c=p=null,n)if(l=n[o],n.hasOwnProperty(o)&&l!=null)switch(o){case`value`:break;case`multiple`:m=l;default:r.hasOwnProperty(o)||x6(e,t,o,null,r,l)}for(a in r)if(o=r[a],l=n[a],r.hasOwnProperty(a)&&(o!=null||l!=null))switch(a){case`value`:o!==l&&(fr=!0),p=o;break;case`defaultValue`:o!==l&&(fr=!0),c=o;break;case`multiple`:o!==l&&(fr=!0),s=o;default:o!==l&&x6(e,t,a,o,r,l)}t=c,n=s,r=m,p==null?!!r!=!!n&&(t==null?Er(e,!!n,n?[]:``,!1):Er(e,!!n,t,!0)):Er(e,!!n,p,!1);return;case`textarea`:for(c in m=p=null,n)if(a=n[c],n.hasOwnProperty(c)&&a!=null&&!r.hasOwnProperty(c))switch(c){case`value`:case`children`:break;default:x6(e,t,c,null,r,a)}for(s in r)if(a=r[s],o=n[s],r.hasOwnProperty(s)&&(a!=null||o!=null))switch(s){case`value`:a!==o&&(fr=!0),p=a;break;case`defaultValue`:a!==o&&(fr=!0),m=a;break;case`children`:break;case`dangerouslySetInnerHTML`:if(a!=null)throw Error(i(91));break;default:a!==o&&x6(e,t,s,a,r,o)}ei(e,p,m);return;case`option`:for(var h in n)p=n[h],n.hasOwnProperty(h)&&p!=null&&!r.hasOwnProperty(h)&&(h===`selected`?e.selected=!1:x6(e,t,h,null,r,p));for(l in r)p=r[l],m=n[l],r.hasOwnProperty(l)&&p!==m&&(p!=null||m!=null)&&(l===`selected`?(p!==m&&(fr=!0),e.selected=p&&typeof p!=`function`&&typeof p!=`symbol`):x6(e,t,l,p,r,m));return;case`img`:case`link`:case`area`:case`base`:case`br`:case`col`:case`embed`:case`hr`:case`keygen`:case`meta`:case`param`:case`source`:case`track`:case`wbr`:case`menuitem`:for(var g in n)p=n[g],n.hasOwnProperty(g)&&p!=null&&!r.hasOwnProperty(g)&&x6(e,t,g,null,r,p);for(u in r)if(p=r[u],m=n[u],r.hasOwnProperty(u)&&p!==m&&(p!=null||m!=null))switch(u){case`children`:case`dangerouslySetInnerHTML`:if(p!=null)throw Error(i(137,t));break;default:x6(e,t,u,p,r,m)}return;default:if(oi(t)){for(var _ in n)p=n[_],n.hasOwnProperty(_)&&p!==void 0&&!r.hasOwnProperty(_)&&S6(e,t,_,void 0,r,p);for(d in r)p=r[d],m=n[d],!r.hasOwnProperty(d)||p===m||p===void 0&&m===void 0||S6(e,t,d,p,r,m);return}}for(var v in n)p=n[v],n.hasOwnProperty(v)&&p!=null&&!r.hasOwnProperty(v)&&x6(e,t,v,null,r,p);for(f in r)p=r[f],m=n[f],!r.hasOwnProperty(f)||p===m||p==null&&m==null||x6(e,t,f,p,r,m)}function E6(e){switch(e){case`css`:case`script`:case`font`:case`img`:case`image`:case`input`:case`link`:return!0;default:return!1}}function eb(){if(typeof performance.getEntriesByType==`function`){for(var e=0,t=0,n=performance.getEntriesByType(`resource`),r=0;r<n.length;r++){var i=n[r],a=i.transferSize,o=i.initiatorType,s=i.duration;if(a&&s&&E6(o)){for(o=0,s=i.responseEnd,r+=1;r<n.length;r++){var c=n[r],l=c.startTime;if(l>s)break;var u=c.transferSize,d=c.initiatorType;u&&E6(d)&&(c=c.responseEnd,o+=u*(c<s?1:(s-l)/(c-l)))}if(--r,t+=8*(a+o)/(i.duration/1e3),e++,10<e)break}}if(0<e)return t/e/1e6}return navigator.connection&&typeof(e=navigator.connection.downlink)==`number`?e:5}var tb=null,nb=null;function rb(e){return e.nodeType===9?e:e.ownerDocument}function ib(e){switch(e){case`http://www.w3.org/2000/svg`:return 1;case`http://www.w3.org/1998/Math/MathML`:return 2;default:return 0}}function ab(e,t){if(e===0)switch(t){case`svg`:return 1;case`math`:return 2;default:return 0}return e===1&&t===`foreignObject`?0:e}function ob(e,t,n,r){return n=rb(n).createElement(e),n[gn]=r,n[_n]=t,C6(n,e,t),rr(n),n}function sb(e,t){return e===`textarea`||e===`noscript`||typeof t.children==`string`||typeof t.children==`number`||typeof t.children==`bigint`||typeof t.dangerouslySetInnerHTML==`object`&&t.dangerouslySetInnerHTML!==null&&t.dangerouslySetInnerHTML.__html!=null}var cb=null,lb=typeof setTimeout==`function`?setTimeout:void 0,ub=typeof clearTimeout==`function`?clearTimeout:void 0,db=typeof Promise==`function`?Promise:void 0,fb=typeof requestAnimationFrame==`function`?requestAnimationFrame:lb,pb=typeof queueMicrotask==`function`?queueMicrotask:db===void 0?lb:function(e){return db.resolve(null).then(e).catch(mb)};function mb(e){setTimeout(function(){throw e})}function hb(e){return e===`head`}function gb(e,t){var n=t,r=0;do{var i=n.nextSibling;if(e.removeChild(n),i&&i.nodeType===8){if((n=i.data)===`/$`||n===`/&`){if(r===0){e.removeChild(i),w7(t);return}r--}else if(n===`$`||n===`$?`||n===`$~`||n===`$!`||n===`&`)r++;else if(n===`html`)lx(e.ownerDocument.documentElement);else if(n===`head`){n=e.ownerDocument.head,lx(n);for(var a=n.firstChild;a;){var o=a.nextSibling,s=a.nodeName;a[Cn]||s===`SCRIPT`||s===`STYLE`||s===`LINK`&&a.rel.toLowerCase()===`stylesheet`||n.removeChild(a),a=o}}else n===`body`&&lx(e.ownerDocument.body)}n=i}while(n);w7(t)}function _b(e,t){var n=e;e=0;do{var r=n.nextSibling;if(n.nodeType===1?t?(n._stashedDisplay=n.style.display,n.style.display=`none`):(n.style.display=n._stashedDisplay||``,n.getAttribute(`style`)===``&&n.removeAttribute(`style`)):n.nodeType===3&&(t?(n._stashedText=n.nodeValue,n.nodeValue=``):n.nodeValue=n._stashedText||``),r&&r.nodeType===8){if((n=r.data)===`/$`){if(e===0)break;e--}else n!==`$`&&n!==`$?`&&n!==`$~`&&n!==`$!`||e++}n=r}while(n)}function vb(e,t,n){if(t=CSS.escape(t)===t?t:`r-`+btoa(t).replace(/=/g,``),e.style.viewTransitionName=t,n!=null&&(e.style.viewTransitionClass=n),(n=getComputedStyle(e)).display===`inline`){if((t=e.getClientRects()).length===1)var r=1;else for(var i=r=0;i<t.length;i++){var a=t[i];0<a.width&&0<a.height&&r++}r===1&&(e=e.style,e.display=t.length===1?`inline-block`:`block`,e.marginTop=`-`+n.paddingTop,e.marginBottom=`-`+n.paddingBottom)}}function yb(e,t){e=e.style,t=t.style;var n=t==null?null:t.hasOwnProperty(`viewTransitionName`)?t.viewTransitionName:t.hasOwnProperty(`view-transition-name`)?t[`view-transition-name`]:null;e.viewTransitionName=n==null||typeof n==`boolean`?``:(``+n).trim(),n=t==null?null:t.hasOwnProperty(`viewTransitionClass`)?t.viewTransitionClass:t.hasOwnProperty(`view-transition-class`)?t[`view-transition-class`]:null,e.viewTransitionClass=n==null||typeof n==`boolean`?``:(``+n).trim(),e.display===`inline-block`&&(t==null?e.display=e.margin=``:(n=t.display,e.display=n==null||typeof n==`boolean`?``:n,(n=t.margin)==null?(n=t.hasOwnProperty(`marginTop`)?t.marginTop:t[`margin-top`],e.marginTop=n==null||typeof n==`boolean`?``:n,t=t.hasOwnProperty(`marginBottom`)?t.marginBottom:t[`margin-bottom`],e.marginBottom=t==null||typeof t==`boolean`?``:t):e.margin=n))}function bb(e,t,n){return n=n.ownerDocument.defaultView,{rect:e,abs:t.position===`absolute`||t.position===`fixed`,clip:t.clipPath!==`none`||t.overflow!==`visible`||t.filter!==`none`||t.mask!==`none`||t.mask!==`none`||t.borderRadius!==`0px`,view:0<=e.bottom&&0<=e.right&&e.top<=n.innerHeight&&e.left<=n.innerWidth}}function xb(e){return bb(e.getBoundingClientRect(),getComputedStyle(e),e)}function Sb(e){var t=e.getBoundingClientRect();t=new DOMRect(t.x+2e4,t.y+2e4,t.width,t.height);var n=getComputedStyle(e);return bb(t,n,e)}function Cb(e){return e.documentElement.clientHeight}function wb(e){this.addEventListener(`load`,e),this.addEventListener(`error`,e)}function Tb(e,t,n,r,i,a,o,s,c){var l=t.nodeType===9?t:t.ownerDocument;try{var u=l.startViewTransition({update:function(){var t=l.defaultView,n=t.navigation&&t.navigation.transition,o=l.fonts.status;r();var s=[];if(o===`loaded`&&(Cb(l),l.fonts.status===`loading`&&s.push(l.fonts.ready)),o=s.length,e!==null)for(var c=e.suspenseyImages,u=0,d=0;d<c.length;d++){var f=c[d];if(!f.complete){var p=f.getBoundingClientRect();if(0<p.bottom&&0<p.right&&p.top<t.innerHeight&&p.left<t.innerWidth){if((u+=o5(f))>l5){s.length=o;break}f=new Promise(wb.bind(f)),s.push(f)}}}if(0<s.length)return t=Promise.race([Promise.all(s),new Promise(function(e){return setTimeout(e,500)})]).then(i,i),(n?Promise.allSettled([n.finished,t]):t).then(a,a);if(i(),n)return n.finished.then(a,a);a()},types:n});l.__reactViewTransition=u;var d=[];return u.ready.then(function(){for(var e=l.documentElement.getAnimations({subtree:!0}),t=0;t<e.length;t++){var n=e[t],r=n.effect,i=r.pseudoElement;if(i!=null&&i.startsWith(`::view-transition`)){d.push(n),n=r.getKeyframes();for(var a=i=void 0,s=!0,c=0;c<n.length;c++){var u=n[c],f=u.width;if(i===void 0)i=f;else if(i!==f){s=!1;break}if(f=u.height,a===void 0)a=f;else if(a!==f){s=!1;break}delete u.width,delete u.height,u.transform===`none`&&delete u.transform}s&&i!==void 0&&a!==void 0&&(r.setKeyframes(n),(s=getComputedStyle(r.target,r.pseudoElement)).width!==i||s.height!==a)&&(s=n[0],s.width=i,s.height=a,s=n[n.length-1],s.width=i,s.height=a,r.setKeyframes(n))}}o()},function(e){l.__reactViewTransition===u&&(l.__reactViewTransition=null);try{if(typeof e==`object`&&e)switch(e.name){case`InvalidStateError`:(e.message===`View transition was skipped because document visibility state is hidden.`||e.message===`Skipping view transition because document visibility state has become hidden.`||e.message===`Skipping view transition because viewport size changed.`||e.message===`Transition was aborted because of invalid state`)&&(e=null)}e!==null&&c(e)}finally{r(),i(),o()}}),u.finished.finally(function(){for(var e=0;e<d.length;e++)d[e].cancel();l.__reactViewTransition===u&&(l.__reactViewTransition=null),s()}),u}catch{return r(),i(),o(),null}}function Eb(e,t){this._scope=document.documentElement,this._selector=`::view-transition-`+e+`(`+t+`)`}Eb.prototype.animate=function(e,t){return t=typeof t==`number`?{duration:t}:w({},t),t.pseudoElement=this._selector,this._scope.animate(e,t)},Eb.prototype.getAnimations=function(){for(var e=this._scope,t=this._selector,n=e.getAnimations({subtree:!0}),r=[],i=0;i<n.length;i++){var a=n[i].effect;a!==null&&a.target===e&&a.pseudoElement===t&&r.push(n[i])}return r},Eb.prototype.getComputedStyle=function(){return getComputedStyle(this._scope,this._selector)};function e8(e){return{name:e,group:new Eb(`group`,e),imagePair:new Eb(`image-pair`,e),old:new Eb(`old`,e),new:new Eb(`new`,e)}}function t8(e){this._fragmentFiber=e,this._observers=this._eventListeners=null}t8.prototype.addEventListener=function(e,t,n){var r=null,i=null;if(!(n!=null&&typeof n!=`boolean`&&(r=n.signal||null)!==null&&r.aborted)){this._eventListeners===null&&(this._eventListeners=[]);var a=this._eventListeners;if(o8(a,e,t,n)===-1){var o=this,s=t;n!=null&&typeof n!=`boolean`&&!0===n.once&&(s=function(r){o.removeEventListener(e,t,n),typeof t==`function`?t.call(this,r):t.handleEvent(r)}),r!==null&&(i=o.removeEventListener.bind(o,e,t,n),r.addEventListener(`abort`,i,{once:!0}),i=r.removeEventListener.bind(r,`abort`,i)),r=i8(n),a.push({type:e,listener:t,optionsOrUseCapture:n,attachedListener:s,cleanup:i}),d(this._fragmentFiber.child,!1,n8,e,s,r)}this._eventListeners=a}};function n8(e,t,n,r){return g(e).addEventListener(t,n,r),!1}t8.prototype.removeEventListener=function(e,t,n){var r=this._eventListeners;if(r!==null&&(t=o8(r,e,t,n))!==-1){var i=r[t];n=i.attachedListener;var a=i.cleanup;i=i8(i.optionsOrUseCapture),d(this._fragmentFiber.child,!1,r8,e,n,i),r.splice(t,1),a!==null&&a()}};function r8(e,t,n,r){return g(e).removeEventListener(t,n,r),!1}function i8(e){return e!=null&&typeof e!=`boolean`&&(!0===e.once||e.signal instanceof AbortSignal)?{capture:e.capture,passive:e.passive}:e}function a8(e){return e==null?`c=0`:typeof e==`boolean`?`c=`+(e?`1`:`0`):`c=`+(e.capture?`1`:`0`)}function o8(e,t,n,r){if(e.length===0)return-1;r=a8(r);for(var i=0;i<e.length;i++){var a=e[i];if(a.type===t&&a.listener===n&&a8(a.optionsOrUseCapture)===r)return i}return-1}t8.prototype.dispatchEvent=function(e){var t=f(this._fragmentFiber);if(t===null)return!0;t=g(t);var n=this._eventListeners;if(n!==null&&0<n.length||!e.bubbles){var r=t.nodeType===9?t.createComment(``):document.createTextNode(``);if(n)for(var i=0;i<n.length;i++){var a=n[i];r.addEventListener(a.type,a.attachedListener,i8(a.optionsOrUseCapture))}if(t.appendChild(r),e=r.dispatchEvent(e),n)for(i=0;i<n.length;i++)a=n[i],r.removeEventListener(a.type,a.attachedListener,i8(a.optionsOrUseCapture));return t.removeChild(r),e}return t.dispatchEvent(e)},t8.prototype.focus=function(e){d(this._fragmentFiber.child,!0,s8,e,void 0,void 0)};function s8(e,t){return e.tag!==6&&(e=g(e),ox(e,t))}t8.prototype.focusLast=function(e){var t=[];d(this._fragmentFiber.child,!0,c8,t,void 0,void 0);for(var n=t.length-1;0<=n&&!s8(t[n],e);n--);};function c8(e,t){return t.push(e),!1}t8.prototype.blur=function(){var e=f(this._fragmentFiber);e!==null&&(e=g(e),(e=rb(e).activeElement)!==null&&d(this._fragmentFiber.child,!1,l8,e,void 0,void 0))};function l8(e,t){return e.tag===6?!1:(e=g(e))===t||e.contains(t)?(t.blur(),!0):!1}t8.prototype.observeUsing=function(e){this._observers===null&&(this._observers=new Set),this._observers.add(e),d(this._fragmentFiber.child,!1,u8,e,void 0,void 0)};function u8(e,t){return e.tag===6||(e=g(e),t.observe(e)),!1}t8.prototype.unobserveUsing=function(e){var t=this._observers;if(t!==null&&t.has(e)){t.delete(e),d(this._fragmentFiber.child,!1,d8,e,void 0,void 0);for(var n=t=0;n<f8.length;n++){var r=f8[n];r.fragmentInstance===this&&r.observer===e?e.unobserve(r.instance):f8[t++]=r}f8.length=t}};function d8(e,t){return e.tag===6||(e=g(e),t.unobserve(e)),!1}var f8=[],p8=!1;function m8(e,t,n){f8.push({fragmentInstance:e,observer:t,instance:n}),p8||(p8=!0,function(e){fb(function(){fb(function(t){return e(t)})})}(function(){p8=!1;var e=f8;f8=[];for(var t=0;t<e.length;t++){var n=e[t];n.observer.unobserve(n.instance)}}))}t8.prototype.getClientRects=function(){var e=[];return d(this._fragmentFiber.child,!1,h8,e,void 0,void 0),e};function h8(e,t){if(e.tag===6){e=e.stateNode;var n=e.ownerDocument.createRange();n.selectNodeContents(e),t.push.apply(t,n.getClientRects())}else e=g(e),t.push.apply(t,e.getClientRects());return!1}t8.prototype.getRootNode=function(e){var t=f(this._fragmentFiber);return t===null?this:g(t).getRootNode(e)},t8.prototype.compareDocumentPosition=function(e){var t=f(this._fragmentFiber);if(t===null)return Node.DOCUMENT_POSITION_DISCONNECTED;var n=[];d(this._fragmentFiber.child,!1,c8,n,void 0,void 0);var r=g(t);if(n.length===0){if(n=r,p(this._fragmentFiber)){e:{for(t=this._fragmentFiber.return;t!==null;){if(t.tag===4){t=t.stateNode.containerInfo;break e}if(t.tag===3||t.tag===5||t.tag===27)break;t=t.return}t=null}t!=null&&(n=t)}t=this._fragmentFiber;var i=r=n.compareDocumentPosition(e);return n===e?i=Node.DOCUMENT_POSITION_CONTAINS:r&Node.DOCUMENT_POSITION_CONTAINED_BY&&((n=m(t)[1])===null?i=Node.DOCUMENT_POSITION_PRECEDING:(e=g(n).compareDocumentPosition(e),i=e===0||e&Node.DOCUMENT_POSITION_FOLLOWING?Node.DOCUMENT_POSITION_FOLLOWING:Node.DOCUMENT_POSITION_PRECEDING)),i|=Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC}t=g(n[0]),i=g(n[n.length-1]);var a=p(this._fragmentFiber)?t.parentElement:r;if(a==null)return Node.DOCUMENT_POSITION_DISCONNECTED;r=a.compareDocumentPosition(t)&Node.DOCUMENT_POSITION_CONTAINED_BY,a=a.compareDocumentPosition(i)&Node.DOCUMENT_POSITION_CONTAINED_BY;var o=t.compareDocumentPosition(e),s=i.compareDocumentPosition(e),c=o&Node.DOCUMENT_POSITION_CONTAINED_BY||s&Node.DOCUMENT_POSITION_CONTAINED_BY;return s=r&&a&&o&Node.DOCUMENT_POSITION_FOLLOWING&&s&Node.DOCUMENT_POSITION_PRECEDING,(t=r&&t===e||a&&i===e||c||s?Node.DOCUMENT_POSITION_CONTAINED_BY:!r&&t===e||!a&&i===e?Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC:o)&Node.DOCUMENT_POSITION_DISCONNECTED||t&Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC||g8(t,this._fragmentFiber,n[0],n[n.length-1],e)?t:Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC};function g8(e,t,n,r,i){var a=En(i);if(e&Node.DOCUMENT_POSITION_CONTAINED_BY){if(n=!!a)e:{for(;a!==null;){if(a.tag===7&&(a===t||a.alternate===t)){n=!0;break e}a=a.return}n=!1}return n}if(e&Node.DOCUMENT_POSITION_CONTAINS){if(a===null)return a=i.ownerDocument,i===a||i===a.documentElement||i===a.body;e:{for(a=t,t=f(t);a!==null;){if(!(a.tag!==5&&a.tag!==3&&a.tag!==27||a!==t&&a.alternate!==t)){a=!0;break e}a=a.return}a=!1}return a}return e&Node.DOCUMENT_POSITION_PRECEDING?((t=!!a)&&!(t=a===n)&&((t=C(n,a,S))===null?t=!1:(d(t,!0,y,a,n),a=_,_=null,t=a!==null)),t):e&Node.DOCUMENT_POSITION_FOLLOWING?((t=!!a)&&!(t=a===r)&&((t=C(r,a,S))===null?t=!1:(d(t,!0,b,a,r),a=_,v=_=null,t=a!==null)),t):!1}function _8(e,t){var n=e.ownerDocument.createRange();n.selectNodeContents(e),e=n.getBoundingClientRect(),window.scrollTo(window.scrollX+e.left,t?window.scrollY+e.top:window.scrollY+e.bottom-window.innerHeight)}t8.prototype.scrollIntoView=function(e){if(typeof e==`object`)throw Error(i(566));var t=[];d(this._fragmentFiber.child,!1,c8,t,void 0,void 0);var n=!1!==e;if(t.length===0){var r=m(this._fragmentFiber);if((r=n?r[1]||r[0]||f(this._fragmentFiber):r[0]||r[1])===null)return;if(r.tag===6){e=g(r),_8(e,n);return}if((r=g(r)).nodeType!==9){if(r.nodeType===11){(n=`host`in r?r.host:null)!==null&&n.scrollIntoView(e);return}r.scrollIntoView(e)}}for(r=n?t.length-1:0;r!==(n?-1:t.length);){var a=t[r];a.tag===6?(a=g(a),_8(a,n)):g(a).scrollIntoView(e),r+=n?-1:1}};function v8(e,t){return e=g(e),y8(e,t),!1}function y8(e,t){e.reactFragments??=new Set,e.reactFragments.add(t)}function b8(e,t){var n=t._eventListeners;if(n!==null)for(var r=0;r<n.length;r++){var i=n[r];e.addEventListener(i.type,i.attachedListener,i8(i.optionsOrUseCapture))}e.nodeType!==3&&((n=t._observers)!==null&&n.forEach(function(n){for(var r=0,i=0;i<f8.length;i++){var a=f8[i];(a.fragmentInstance!==t||a.observer!==n||a.instance!==e)&&(f8[r++]=a)}f8.length=r,n.observe(e)}),y8(e,t))}function x8(e,t){var n=t._eventListeners;if(n!==null)for(var r=0;r<n.length;r++){var i=n[r];e.removeEventListener(i.type,i.attachedListener,i8(i.optionsOrUseCapture))}e.nodeType!==3&&((n=t._observers)!==null&&n.forEach(function(n){typeof n.rootMargin==`string`?m8(t,n,e):n.unobserve(e)}),e.reactFragments!=null&&e.reactFragments.delete(t))}function S8(e){var t=e.firstChild;for(t&&t.nodeType===10&&(t=t.nextSibling);t;){var n=t;switch(t=t.nextSibling,n.nodeName){case`HTML`:case`HEAD`:case`BODY`:S8(n),Tn(n);continue;case`SCRIPT`:case`STYLE`:continue;case`LINK`:if(n.rel.toLowerCase()===`stylesheet`)continue}e.removeChild(n)}}function C8(e,t,n,r){for(;e.nodeType===1;){var i=n;if(e.nodeName.toLowerCase()!==t.toLowerCase()){if(!r&&(e.nodeName!==`INPUT`||e.type!==`hidden`))break}else if(!r){if(t===`input`&&e.type===`hidden`){var a=i.name==null?null:``+i.name;if(i.type===`hidden`&&e.getAttribute(`name`)===a)return e}else return e}else if(!e[Cn])switch(t){case`meta`:if(!e.hasAttribute(`itemprop`))break;return e;case`link`:if((a=e.getAttribute(`rel`))===`stylesheet`&&e.hasAttribute(`data-precedence`)||a!==i.rel||e.getAttribute(`href`)!==(i.href==null||i.href===``?null:i.href)||e.getAttribute(`crossorigin`)!==(i.crossOrigin==null?null:i.crossOrigin)||e.getAttribute(`title`)!==(i.title==null?null:i.title))break;return e;case`style`:if(e.hasAttribute(`data-precedence`))break;return e;case`script`:if(((a=e.getAttribute(`src`))!==(i.src==null?null:i.src)||e.getAttribute(`type`)!==(i.type==null?null:i.type)||e.getAttribute(`crossorigin`)!==(i.crossOrigin==null?null:i.crossOrigin))&&a&&e.hasAttribute(`async`)&&!e.hasAttribute(`itemprop`))break;return e;default:return e}if((e=nx(e.nextSibling))===null)break}return null}function w8(e,t,n){if(t===``)return null;for(;e.nodeType!==3;)if((e.nodeType!==1||e.nodeName!==`INPUT`||e.type!==`hidden`)&&!n||(e=nx(e.nextSibling))===null)return null;return e}function T8(e,t){for(;e.nodeType!==8;)if((e.nodeType!==1||e.nodeName!==`INPUT`||e.type!==`hidden`)&&!t||(e=nx(e.nextSibling))===null)return null;return e}function E8(e){return e.data===`$?`||e.data===`$~`}function ex(e){return e.data===`$!`||e.data===`$?`&&e.ownerDocument.readyState!==`loading`}function tx(e,t){var n=e.ownerDocument;if(e.data===`$~`)e._reactRetry=t;else if(e.data!==`$?`||n.readyState!==`loading`)t();else{var r=function(){t(),n.removeEventListener(`DOMContentLoaded`,r)};n.addEventListener(`DOMContentLoaded`,r),e._reactRetry=r}}function nx(e){for(;e!=null;e=e.nextSibling){var t=e.nodeType;if(t===1||t===3)break;if(t===8){if((t=e.data)===`$`||t===`$!`||t===`$?`||t===`$~`||t===`&`||t===`F!`||t===`F`)break;if(t===`/$`||t===`/&`)return null}}return e}var rx=null;function ix(e){e=e.nextSibling;for(var t=0;e;){if(e.nodeType===8){var n=e.data;if(n===`/$`||n===`/&`){if(t===0)return nx(e.nextSibling);t--}else n!==`$`&&n!==`$!`&&n!==`$?`&&n!==`$~`&&n!==`&`||t++}e=e.nextSibling}return null}function ax(e){e=e.previousSibling;for(var t=0;e;){if(e.nodeType===8){var n=e.data;if(n===`$`||n===`$!`||n===`$?`||n===`$~`||n===`&`){if(t===0)return e;t--}else n!==`/$`&&n!==`/&`||t++}e=e.previousSibling}return null}function ox(e,t){function n(){r=!0}if(e.ownerDocument.activeElement===e)return!0;var r=!1;try{e.ownerDocument.addEventListener(`focus`,n,!0),(e.focus||HTMLElement.prototype.focus).call(e,t)}finally{e.ownerDocument.removeEventListener(`focus`,n,!0)}return r}function sx(e,t,n){switch(t=rb(n),e){case`html`:if(!(e=t.documentElement))throw Error(i(452));return e;case`head`:if(!(e=t.head))throw Error(i(453));return e;case`body`:if(!(e=t.body))throw Error(i(454));return e;default:throw Error(i(451))}}function cx(e,t,n){for(var r in n){var i=n[r];n.hasOwnProperty(r)&&i!=null&&x6(e,t,r,null,w6,i)}n.dangerouslySetInnerHTML!=null&&(e.textContent=``),e.onclick===ui&&(e.onclick=null),Tn(e)}function lx(e){for(var t=e.attributes;t.length;)e.removeAttributeNode(t[0]);Tn(e)}var ux=new Map,dx=new Set;function fx(e){if(typeof e.getRootNode==`function`){var t=e.getRootNode();if(t.nodeType===9||t.nodeType===11)return t}return e.nodeType===9?e:e.ownerDocument}var px=z.d;z.d={f:function(){var e=px.f(),t=s4();return e||t},r:function(e){var t=er(e);t!==null&&t.tag===5&&t.type===`form`?yh(t):px.r(e)},D:function(e){px.D(e),hx(`dns-prefetch`,e,null)},C:function(e,t){px.C(e,t),hx(`preconnect`,e,t)},L:function(e,t,n){px.L(e,t,n);var r=mx;if(r&&e&&t){var i=`link[rel="preload"][as="`+Cr(t)+`"]`;t===`image`&&n&&n.imageSrcSet?(i+=`[imagesrcset="`+Cr(n.imageSrcSet)+`"]`,typeof n.imageSizes==`string`&&(i+=`[imagesizes="`+Cr(n.imageSizes)+`"]`)):i+=`[href="`+Cr(e)+`"]`;var a=i;switch(t){case`style`:a=_x(e);break;case`script`:a=xx(e)}if(!(ux.has(a)||(e=w({rel:`preload`,href:t===`image`&&n&&n.imageSrcSet?void 0:e,as:t},n),ux.set(a,e),r.querySelector(i)!==null||t===`style`&&r.querySelector(vx(a))||t===`script`&&r.querySelector(Sx(a))))){var o=r.createElement(`link`);C6(o,`link`,e),t===`style`&&(o[wn]=!0,o.onload=o.onerror=function(){ir(o)}),rr(o),r.head.appendChild(o)}}},m:function(e,t){px.m(e,t);var n=mx;if(n&&e){var r=t&&typeof t.as==`string`?t.as:`script`,i=`link[rel="modulepreload"][as="`+Cr(r)+`"][href="`+Cr(e)+`"]`,a=i;switch(r){case`audioworklet`:case`paintworklet`:case`serviceworker`:case`sharedworker`:case`worker`:case`script`:a=xx(e)}if(!ux.has(a)&&(e=w({rel:`modulepreload`,href:e},t),ux.set(a,e),n.querySelector(i)===null)){switch(r){case`audioworklet`:case`paintworklet`:case`serviceworker`:case`sharedworker`:case`worker`:case`script`:if(n.querySelector(Sx(a)))return}r=n.createElement(`link`),C6(r,`link`,e),rr(r),n.head.appendChild(r)}}},X:function(e,t){px.X(e,t);var n=mx;if(n&&e){var r=nr(n).hoistableScripts,i=xx(e),a=r.get(i);a||((a=n.querySelector(Sx(i)))||(e=w({src:e,async:!0},t),(t=ux.get(i))&&Ex(e,t),a=n.createElement(`script`),rr(a),C6(a,`link`,e),n.head.appendChild(a)),a={type:`script`,instance:a,count:1,state:null},r.set(i,a))}},S:function(e,t,n){px.S(e,t,n);var r=mx;if(r&&e){var i=nr(r).hoistableStyles,a=_x(e);t||=`default`;var o=i.get(a);if(!o){var s={loading:0,preload:null};if(o=r.querySelector(vx(a)))s.loading=5;else{e=w({rel:`stylesheet`,href:e,"data-precedence":t},n),(n=ux.get(a))&&Tx(e,n);var c=o=r.createElement(`link`);rr(c),C6(c,`link`,e),c._p=new Promise(function(e,t){c.onload=e,c.onerror=t}),c.addEventListener(`load`,function(){s.loading|=1}),c.addEventListener(`error`,function(){s.loading|=2}),s.loading|=4,wx(o,t,r)}o={type:`stylesheet`,instance:o,count:1,state:s},i.set(a,o)}}},M:function(e,t){px.M(e,t);var n=mx;if(n&&e){var r=nr(n).hoistableScripts,i=xx(e),a=r.get(i);a||((a=n.querySelector(Sx(i)))||(e=w({src:e,async:!0,type:`module`},t),(t=ux.get(i))&&Ex(e,t),a=n.createElement(`script`),rr(a),C6(a,`link`,e),n.head.appendChild(a)),a={type:`script`,instance:a,count:1,state:null},r.set(i,a))}}};var mx=typeof document>`u`?null:document;function hx(e,t,n){var r=mx;if(r&&typeof t==`string`&&t){var i=Cr(t);i=`link[rel="`+e+`"][href="`+i+`"]`,typeof n==`string`&&(i+=`[crossorigin="`+n+`"]`),dx.has(i)||(dx.add(i),e={rel:e,crossOrigin:n,href:t},r.querySelector(i)===null&&(t=r.createElement(`link`),C6(t,`link`,e),rr(t),r.head.appendChild(t)))}}function gx(e,t,n,r){var a=(a=ge.current)?fx(a):null;if(!a)throw Error(i(446));switch(e){case`meta`:case`title`:return null;case`style`:return typeof n.precedence==`string`&&typeof n.href==`string`?(n=_x(n.href),t=nr(a).hoistableStyles,(r=t.get(n))||(r={type:`style`,instance:null,count:0,state:null},t.set(n,r)),r):{type:`void`,instance:null,count:0,state:null};case`link`:if(n.rel===`stylesheet`&&typeof n.href==`string`&&typeof n.precedence==`string`){e=_x(n.href);var o=nr(a).hoistableStyles,s=o.get(e);if(s||(a=a.ownerDocument||a,s={type:`stylesheet`,instance:null,count:0,state:{loading:0,preload:null}},o.set(e,s),(o=a.querySelector(vx(e)))?o._p||(s.instance=o,s.state.loading=5):((o=ux.get(e))||(o={rel:`preload`,as:`style`,href:n.href,crossOrigin:n.crossOrigin,integrity:n.integrity,media:n.media,hrefLang:n.hrefLang,referrerPolicy:n.referrerPolicy},ux.set(e,o)),bx(a,e,o,s.state))),t&&r===null)throw Error(i(528,``));return s}if(t&&r!==null)throw Error(i(529,``));return null;case`script`:return t=n.async,typeof(n=n.src)==`string`&&t&&typeof t!=`function`&&typeof t!=`symbol`?(n=xx(n),t=nr(a).hoistableScripts,(r=t.get(n))||(r={type:`script`,instance:null,count:0,state:null},t.set(n,r)),r):{type:`void`,instance:null,count:0,state:null};default:throw Error(i(444,e))}}function _x(e){return`href="`+Cr(e)+`"`}function vx(e){return`link[rel="stylesheet"][`+e+`]`}function yx(e){return w({},e,{"data-precedence":e.precedence,precedence:null})}function bx(e,t,n,r){if(t=e.querySelector(`link[rel="preload"][as="style"][`+t+`]`)){if(!0!==t[wn]){r.loading=1;return}}else t=e.createElement(`link`),t[wn]=!0,t.onload=t.onerror=ir.bind(null,t),C6(t,`link`,n),rr(t),e.head.appendChild(t);r.preload=t,t.addEventListener(`load`,function(){return r.loading|=1}),t.addEventListener(`error`,function(){return r.loading|=2})}function xx(e){return`[src="`+Cr(e)+`"]`}function Sx(e){return`script[async]`+e}function Cx(e,t,n){if(t.count++,t.instance===null)switch(t.type){case`style`:var r=e.querySelector(`style[data-href~="`+Cr(n.href)+`"]`);if(r)return t.instance=r,rr(r),r;var a=w({},n,{"data-href":n.href,"data-precedence":n.precedence,href:null,precedence:null});return r=(e.ownerDocument||e).createElement(`style`),rr(r),C6(r,`style`,a),wx(r,n.precedence,e),t.instance=r;case`stylesheet`:a=_x(n.href);var o=e.querySelector(vx(a));if(o)return t.state.loading|=4,t.instance=o,rr(o),o;r=yx(n),(a=ux.get(a))&&Tx(r,a),o=(e.ownerDocument||e).createElement(`link`),rr(o);var s=o;return s._p=new Promise(function(e,t){s.onload=e,s.onerror=t}),C6(o,`link`,r),t.state.loading|=4,wx(o,n.precedence,e),t.instance=o;case`script`:return o=xx(n.src),(a=e.querySelector(Sx(o)))?(t.instance=a,rr(a),a):(r=n,(a=ux.get(o))&&(r=w({},n),Ex(r,a)),e=e.ownerDocument||e,a=e.createElement(`script`),rr(a),C6(a,`link`,r),e.head.appendChild(a),t.instance=a);case`void`:return null;default:throw Error(i(443,t.type))}else t.type===`stylesheet`&&!(t.state.loading&4)&&(r=t.instance,t.state.loading|=4,wx(r,n.precedence,e));return t.instance}function wx(e,t,n){for(var r=n.querySelectorAll(`link[rel="stylesheet"][data-precedence],style[data-precedence]`),i=r.length?r[r.length-1]:null,a=i,o=0;o<r.length;o++){var s=r[o];if(s.dataset.precedence===t)a=s;else if(a!==i)break}a?a.parentNode.insertBefore(e,a.nextSibling):(t=n.nodeType===9?n.head:n).insertBefore(e,t.firstChild)}function Tx(e,t){e.crossOrigin??=t.crossOrigin,e.referrerPolicy??=t.referrerPolicy,e.title??=t.title}function Ex(e,t){e.crossOrigin??=t.crossOrigin,e.referrerPolicy??=t.referrerPolicy,e.integrity??=t.integrity}var e5=null;function t5(e,t,n){if(e5===null){var r=new Map,i=e5=new Map;i.set(n,r)}else i=e5,(r=i.get(n))||(r=new Map,i.set(n,r));if(r.has(e))return r;for(r.set(e,null),n=n.getElementsByTagName(e),i=0;i<n.length;i++){var a=n[i];if(!(a[Cn]||a[gn]||e===`link`&&a.getAttribute(`rel`)===`stylesheet`)&&a.namespaceURI!==`http://www.w3.org/2000/svg`){var o=a.getAttribute(t)||``;o=e+o;var s=r.get(o);s?s.push(a):r.set(o,[a])}}return r}function n5(e,t,n){(e=e.ownerDocument||e).head.insertBefore(n,t===`title`?e.querySelector(`head > title`):null)}function r5(e,t,n){if(n===1||t.itemProp!=null)return!1;switch(e){case`meta`:case`title`:return!0;case`style`:if(typeof t.precedence!=`string`||typeof t.href!=`string`||t.href===``)break;return!0;case`link`:if(typeof t.rel!=`string`||typeof t.href!=`string`||t.href===``||t.onLoad||t.onError)break;return t.rel!==`stylesheet`||(e=t.disabled,typeof t.precedence==`string`&&e==null);case`script`:if(t.async&&typeof t.async!=`function`&&typeof t.async!=`symbol`&&!t.onLoad&&!t.onError&&t.src&&typeof t.src==`string`)return!0}return!1}function i5(e,t){return e===`img`&&t.src!=null&&t.src!==``&&t.onLoad==null&&t.loading!==`lazy`}function a5(e){return!(e.type===`stylesheet`&&!(e.state.loading&3))}function o5(e){return(e.width||100)*(e.height||100)*(typeof devicePixelRatio==`number`?devicePixelRatio:1)*.25}function s5(e,t){typeof t.decode==`function`&&(e.imgCount++,t.complete||(e.imgBytes+=o5(t),e.suspenseyImages.push(t)),e=p5.bind(e),t.decode().then(e,e))}function c5(e,t,n,r){if(n.type===`stylesheet`&&(typeof r.media!=`string`||!1!==matchMedia(r.media).matches)&&!(n.state.loading&4)){if(n.instance===null){var i=_x(r.href),a=t.querySelector(vx(i));if(a){typeof(t=a._p)==`object`&&t&&typeof t.then==`function`&&(e.count++,e=f5.bind(e),t.then(e,e)),n.state.loading|=4,n.instance=a,rr(a);return}a=t.ownerDocument||t,r=yx(r),(i=ux.get(i))&&Tx(r,i),a=a.createElement(`link`),rr(a);var o=a;o._p=new Promise(function(e,t){o.onload=e,o.onerror=t}),C6(a,`link`,r),n.instance=a}e.stylesheets===null&&(e.stylesheets=new Map),e.stylesheets.set(n,t),(t=n.state.preload)&&!(n.state.loading&3)&&(e.count++,n=f5.bind(e),t.addEventListener(`load`,n),t.addEventListener(`error`,n))}}var l5=0;function u5(e,t){return e.stylesheets&&e.count===0&&h5(e,e.stylesheets),0<e.count||0<e.imgCount?function(n){var r=setTimeout(function(){if(e.stylesheets&&h5(e,e.stylesheets),e.unsuspend){var t=e.unsuspend;e.unsuspend=null,t()}},6e4+t);0<e.imgBytes&&l5===0&&(l5=62500*eb());var i=setTimeout(function(){if(e.waitingForImages=!1,e.count===0&&(e.stylesheets&&h5(e,e.stylesheets),e.unsuspend)){var t=e.unsuspend;e.unsuspend=null,t()}},(e.imgBytes>l5?50:800)+t);return e.unsuspend=n,function(){e.unsuspend=null,clearTimeout(r),clearTimeout(i)}}:null}function d5(e){if(e.count===0&&(e.imgCount===0||!e.waitingForImages)){if(e.stylesheets)h5(e,e.stylesheets);else if(e.unsuspend){var t=e.unsuspend;e.unsuspend=null,t()}}}function f5(){this.count--,d5(this)}function p5(){this.imgCount--,d5(this)}var m5=null;function h5(e,t){e.stylesheets=null,e.unsuspend!==null&&(e.count++,m5=new Map,t.forEach(g5,e),m5=null,f5.call(e))}function g5(e,t){if(!(t.state.loading&4)){var n=m5.get(e);if(n)var r=n.get(null);else{n=new Map,m5.set(e,n);for(var i=e.querySelectorAll(`link[data-precedence],style[data-precedence]`),a=0;a<i.length;a++){var o=i[a];(o.nodeName===`LINK`||o.getAttribute(`media`)!==`not all`)&&(n.set(o.dataset.precedence,o),r=o)}r&&n.set(null,r)}i=t.instance,o=i.getAttribute(`data-precedence`),(a=n.get(o)||r)===r&&n.set(null,i),n.set(o,i),this.count++,r=f5.bind(this),i.addEventListener(`load`,r),i.addEventListener(`error`,r),a?a.parentNode.insertBefore(i,a.nextSibling):(e=e.nodeType===9?e.head:e).insertBefore(i,e.firstChild),t.state.loading|=4}}var _5={$$typeof:M,Provider:null,Consumer:null,_currentValue:ue,_currentValue2:ue,_threadCount:0};function v5(e,t,n,r,i,a,o,s,c){this.tag=1,this.containerInfo=e,this.pingCache=this.current=this.pendingChildren=null,this.timeoutHandle=-1,this.callbackNode=this.next=this.pendingContext=this.context=this.cancelPendingCommit=null,this.callbackPriority=0,this.expirationTimes=an(-1),this.entangledLanes=this.shellSuspendCounter=this.errorRecoveryDisabledLanes=this.expiredLanes=this.warmLanes=this.pingedLanes=this.suspendedLanes=this.pendingLanes=0,this.entanglements=an(0),this.hiddenUpdates=an(null),this.identifierPrefix=r,this.onUncaughtError=i,this.onCaughtError=a,this.onRecoverableError=o,this.pooledCache=null,this.pooledCacheLanes=0,this.formState=c,this.transitionTypes=null,this.incompleteTransitions=new Map}function y5(e,t,n,r,i,a,o,s,c,l,u,d){return e=new v5(e,t,n,o,c,l,u,d,s),t=1,!0===a&&(t|=24),a=xc(3,null,null,t),e.current=a,a.stateNode=e,t=xu(),t.refCount++,e.pooledCache=t,t.refCount++,a.memoizedState={element:r,isDehydrated:n,cache:t},nf(a),e}function b5(e,t,n,r,i,a){i=function(e){return e?e=yc:yc}(i),r.context===null?r.context=i:r.pendingContext=i,r=af(t),r.payload={element:n},(a=a===void 0?null:a)!==null&&(r.callback=a),(n=of(e,r,t))!==null&&(r4(n,e,t),sf(n,e,t))}function x5(e,t){if((e=e.memoizedState)!==null&&e.dehydrated!==null){var n=e.retryLane;e.retryLane=n!==0&&n<t?n:t}}function S5(e,t){x5(e,t),(e=e.alternate)&&x5(e,t)}function C5(e){if(e.tag===13||e.tag===31){var t=gc(e,67108864);t!==null&&r4(t,e,67108864),S5(e,67108864)}}function w5(e){if(e.tag===13||e.tag===31){var t=e4();t=dn(t);var n=gc(e,t);n!==null&&r4(n,e,t),S5(e,t)}}var T5=!0;function E5(e,t,n,r){var i=R.T;R.T=null;var a=z.p;try{z.p=2,t7(e,t,n,r)}finally{z.p=a,R.T=i}}function e7(e,t,n,r){var i=R.T;R.T=null;var a=z.p;try{z.p=8,t7(e,t,n,r)}finally{z.p=a,R.T=i}}function t7(e,t,n,r){if(T5){var i=n7(r);if(i===null)f6(e,t,r,r7,n),m7(e,r);else if(g7(i,e,t,n,r))r.stopPropagation();else if(m7(e,r),t&4&&-1<p7.indexOf(e)){for(;i!==null;){var a=er(i);if(a!==null)switch(a.tag){case 3:if((a=a.stateNode).current.memoizedState.isDehydrated){var o=Tt(a.pendingLanes);if(o!==0){var s=a;for(s.pendingLanes|=2,s.entangledLanes|=2;o;){var c=1<<31-yt(o);s.entanglements[1]|=c,o&=~c}b3(a),!(by&6)&&(f2=st()+500,x3(0,!1))}}break;case 31:case 13:(s=gc(a,2))!==null&&r4(s,a,2),s4(),S5(a,2)}if((a=n7(r))===null&&f6(e,t,r,r7,n),a===i)break;i=a}i!==null&&r.stopPropagation()}else f6(e,t,r,null,n)}}function n7(e){return e=G(e),i7(e)}var r7=null;function i7(e){if(r7=null,(e=En(e))!==null){var t=a(e);if(t===null)e=null;else{var n=t.tag;if(n===13){if((e=o(t))!==null)return e;e=null}else if(n===31){if((e=s(t))!==null)return e;e=null}else if(n===3){if(t.stateNode.current.memoizedState.isDehydrated)return t.tag===3?t.stateNode.containerInfo:null;e=null}else t!==e&&(e=null)}}return r7=e,null}function a7(e){switch(e){case`beforetoggle`:case`cancel`:case`click`:case`close`:case`contextmenu`:case`copy`:case`cut`:case`auxclick`:case`dblclick`:case`dragend`:case`dragstart`:case`drop`:case`focusin`:case`focusout`:case`input`:case`invalid`:case`keydown`:case`keypress`:case`keyup`:case`mousedown`:case`mouseup`:case`paste`:case`pause`:case`play`:case`pointercancel`:case`pointerdown`:case`pointerup`:case`ratechange`:case`reset`:case`seeked`:case`submit`:case`toggle`:case`touchcancel`:case`touchend`:case`touchstart`:case`volumechange`:case`change`:case`selectionchange`:case`textInput`:case`compositionstart`:case`compositionend`:case`compositionupdate`:case`beforeblur`:case`afterblur`:case`beforeinput`:case`blur`:case`fullscreenchange`:case`fullscreenerror`:case`focus`:case`hashchange`:case`popstate`:case`select`:case`selectstart`:return 2;case`drag`:case`dragenter`:case`dragexit`:case`dragleave`:case`dragover`:case`mousemove`:case`mouseout`:case`mouseover`:case`pointermove`:case`pointerout`:case`pointerover`:case`resize`:case`scroll`:case`touchmove`:case`wheel`:case`mouseenter`:case`mouseleave`:case`pointerenter`:case`pointerleave`:return 8;case`message`:switch(ct()){case lt:return 2;case ut:return 8;case dt:case ft:return 32;case pt:return 268435456;default:return 32}default:return 32}}var o7=!1,s7=null,c7=null,l7=null,u7=new Map,d7=new Map,f7=[],p7=`mousedown mouseup touchcancel touchend touchstart auxclick dblclick pointercancel pointerdown pointerup dragend dragstart drop compositionend compositionstart keydown keypress keyup input textInput copy cut paste click change contextmenu reset`.split(` `);function m7(e,t){switch(e){case`focusin`:case`focusout`:s7=null;break;case`dragenter`:case`dragleave`:c7=null;break;case`mouseover`:case`mouseout`:l7=null;break;case`pointerover`:case`pointerout`:u7.delete(t.pointerId);break;case`gotpointercapture`:case`lostpointercapture`:d7.delete(t.pointerId)}}function h7(e,t,n,r,i,a){return e===null||e.nativeEvent!==a?(e={blockedOn:t,domEventName:n,eventSystemFlags:r,nativeEvent:a,targetContainers:[i]},t!==null&&(t=er(t))!==null&&C5(t),e):(e.eventSystemFlags|=r,t=e.targetContainers,i!==null&&t.indexOf(i)===-1&&t.push(i),e)}function g7(e,t,n,r,i){switch(t){case`focusin`:return s7=h7(s7,e,t,n,r,i),!0;case`dragenter`:return c7=h7(c7,e,t,n,r,i),!0;case`mouseover`:return l7=h7(l7,e,t,n,r,i),!0;case`pointerover`:var a=i.pointerId;return u7.set(a,h7(u7.get(a)||null,e,t,n,r,i)),!0;case`gotpointercapture`:return a=i.pointerId,d7.set(a,h7(d7.get(a)||null,e,t,n,r,i)),!0}return!1}function _7(e){var t=En(e.target);if(t!==null){var n=a(t);if(n!==null){if((t=n.tag)===13){if((t=o(n))!==null){e.blockedOn=t,mn(e.priority,function(){w5(n)});return}}else if(t===31){if((t=s(n))!==null){e.blockedOn=t,mn(e.priority,function(){w5(n)});return}}else if(t===3&&n.stateNode.current.memoizedState.isDehydrated){e.blockedOn=n.tag===3?n.stateNode.containerInfo:null;return}}}e.blockedOn=null}function v7(e){if(e.blockedOn!==null)return!1;for(var t=e.targetContainers;0<t.length;){var n=n7(e.nativeEvent);if(n===null){n=e.nativeEvent;var r=new n.constructor(n.type,n);di=r,n.target.dispatchEvent(r),di=null}else return(t=er(n))!==null&&C5(t),e.blockedOn=n,!1;t.shift()}return!0}function y7(e,t,n){v7(e)&&n.delete(t)}function b7(){o7=!1,s7!==null&&v7(s7)&&(s7=null),c7!==null&&v7(c7)&&(c7=null),l7!==null&&v7(l7)&&(l7=null),u7.forEach(y7),d7.forEach(y7)}function x7(e,n){e.blockedOn===n&&(e.blockedOn=null,o7||(o7=!0,t.unstable_scheduleCallback(t.unstable_NormalPriority,b7)))}var S7=null;function C7(e){S7!==e&&(S7=e,t.unstable_scheduleCallback(t.unstable_NormalPriority,function(){S7===e&&(S7=null);for(var t=0;t<e.length;t+=3){var n=e[t],r=e[t+1],i=e[t+2];if(typeof r!=`function`){if(i7(r||n)===null)continue;break}var a=er(n);a!==null&&(e.splice(t,3),t-=3,_h(a,{pending:!0,data:i,method:n.method,action:r},r,i))}}))}function w7(e){function t(t){return x7(t,e)}s7!==null&&x7(s7,e),c7!==null&&x7(c7,e),l7!==null&&x7(l7,e),u7.forEach(t),d7.forEach(t);for(var n=0;n<f7.length;n++){var r=f7[n];r.blockedOn===e&&(r.blockedOn=null)}for(;0<f7.length&&(n=f7[0]).blockedOn===null;)_7(n),n.blockedOn===null&&f7.shift();if((n=(e.ownerDocument||e).$$reactFormReplay)!=null)for(r=0;r<n.length;r+=3){var i=n[r],a=n[r+1],o=i[_n]||null;if(typeof a==`function`)o||C7(n);else if(o){var s=null;if(a&&a.hasAttribute(`formAction`)){if(i=a,o=a[_n]||null)s=o.formAction;else if(i7(i)!==null)continue}else s=o.action;typeof s==`function`?n[r+1]=s:(n.splice(r,3),r-=3),C7(n)}}}function T7(){function e(e){e.canIntercept&&e.info===`react-transition`&&e.intercept({handler:function(){return new Promise(function(e){return i=e})},focusReset:`manual`,scroll:`manual`})}function t(){i!==null&&(i(),i=null),r||setTimeout(n,20)}function n(){if(!r&&!navigation.transition){var e=navigation.currentEntry;e&&e.url!=null&&navigation.navigate(e.url,{state:e.getState(),info:`react-transition`,history:`replace`})}}if(typeof navigation==`object`){var r=!1,i=null;return navigation.addEventListener(`navigate`,e),navigation.addEventListener(`navigatesuccess`,t),navigation.addEventListener(`navigateerror`,t),setTimeout(n,100),function(){r=!0,navigation.removeEventListener(`navigate`,e),navigation.removeEventListener(`navigatesuccess`,t),navigation.removeEventListener(`navigateerror`,t),i!==null&&(i(),i=null)}}}function E7(e){this._internalRoot=e}e9.prototype.render=E7.prototype.render=function(e){var t=this._internalRoot;if(t===null)throw Error(i(409));b5(t.current,e4(),e,t,null,null)},e9.prototype.unmount=E7.prototype.unmount=function(){var e=this._internalRoot;if(e!==null){this._internalRoot=null;var t=e.containerInfo;b5(e.current,2,null,e,null,null),s4(),t[vn]=null}};function e9(e){this._internalRoot=e}e9.prototype.unstable_scheduleHydration=function(e){if(e){var t=pn();e={blockedOn:null,target:e,priority:t};for(var n=0;n<f7.length&&t!==0&&t<f7[n].priority;n++);f7.splice(n,0,e),n===0&&_7(e)}};var t9=n.version;if(t9!==`19.3.1`)throw Error(i(527,t9,`19.3.1`));z.findDOMNode=function(e){var t=e._reactInternals;if(t===void 0)throw typeof e.render==`function`?Error(i(188)):(e=Object.keys(e).join(`,`),Error(i(268,e)));return e=l(t),e=e===null?null:u(e),e=e===null?null:e.stateNode};var n9={bundleType:0,version:`19.3.1`,rendererPackageName:`react-dom`,currentDispatcherRef:R,reconcilerVersion:`19.3.1`};if(typeof __REACT_DEVTOOLS_GLOBAL_HOOK__<`u`){var r9=__REACT_DEVTOOLS_GLOBAL_HOOK__;if(!r9.isDisabled&&r9.supportsFiber)try{_t=r9.inject(n9),H=r9}catch{}}e.createRoot=function(e,t){if(!e||e.nodeType!==1&&e.nodeType!==9&&e.nodeType!==11)throw Error(i(299));var n=!1,r=``,a=pg,o=mg,s=hg;return t!=null&&(!0===t.unstable_strictMode&&(n=!0),t.identifierPrefix!==void 0&&(r=t.identifierPrefix),t.onUncaughtError!==void 0&&(a=t.onUncaughtError),t.onCaughtError!==void 0&&(o=t.onCaughtError),t.onRecoverableError!==void 0&&(s=t.onRecoverableError)),t=y5(e,1,!1,null,null,n,r,null,a,o,s,T7),e[vn]=t.current,u6(e),new E7(t)}})),dy=o(((e,t)=>{function n(){if(typeof __REACT_DEVTOOLS_GLOBAL_HOOK__<`u`&&typeof __REACT_DEVTOOLS_GLOBAL_HOOK__.checkDCE==`function`)try{__REACT_DEVTOOLS_GLOBAL_HOOK__.checkDCE(n)}catch(e){console.error(e)}}n(),t.exports=uy()}))(),fy=o((e=>{var t=x(),n=typeof Object.is==`function`?Object.is:function(e,t){return e===t&&(e!==0||1/e==1/t)||e!==e&&t!==t},r=t.useState,i=t.useEffect,a=t.useLayoutEffect,o=t.useDebugValue;function s(e){var t=e.getSnapshot;e=e.value;try{var r=t();return!n(e,r)}catch{return!0}}var c=typeof window>`u`||window.document===void 0||window.document.createElement===void 0?function(e,t){return t()}:function(e,t){var n=t(),c=r({inst:{value:n,getSnapshot:t}}),l=c[0].inst,u=c[1];return a(function(){l.value=n,l.getSnapshot=t,s(l)&&u({inst:l})},[e,n,t]),i(function(){return s(l)&&u({inst:l}),e(function(){s(l)&&u({inst:l})})},[e]),o(n),n};e.useSyncExternalStore=t.useSyncExternalStore===void 0?c:t.useSyncExternalStore})),py=o(((e,t)=>{t.exports=fy()}))(),my=S.useInsertionEffect,hy=typeof window<`u`&&window.document!==void 0&&window.document.createElement!==void 0?S.useLayoutEffect:S.useEffect,gy=my||hy,_y=e=>{let t=S.useRef([e,(...e)=>t[0](...e)]).current;return gy(()=>{t[0]=e}),t[1]},vy=[`popstate`,`pushState`,`replaceState`,`hashchange`],yy=[],by=()=>yy.forEach(e=>e()),xy=e=>(yy.push(e)===1&&vy.forEach(e=>addEventListener(e,by)),()=>{(yy=yy.filter(t=>t!==e)).length||vy.forEach(e=>removeEventListener(e,by))}),X=(e,t)=>(0,py.useSyncExternalStore)(xy,e,t),Z=()=>location.search,Sy=({ssrSearch:e}={})=>X(Z,e==null?Z:()=>e),Cy=()=>location.pathname,wy=({ssrPath:e}={})=>X(Cy,e==null?Cy:()=>e),Ty=(e,{replace:t=!1,state:n=null}={})=>history[t?`replaceState`:`pushState`](n,``,e),Ey=e=>[wy(e),Ty],e2=Symbol.for(`wouter_v3`);if(typeof history<`u`&&window[e2]===void 0){for(let e of[`pushState`,`replaceState`]){let t=history[e];history[e]=function(){let n=t.apply(this,arguments),r=new Event(e);return r.arguments=arguments,dispatchEvent(r),n}}Object.defineProperty(window,e2,{value:!0})}var t2=(e=``)=>e===`/`?``:e,n2=(e,t)=>e[0]===`~`?e.slice(1):t2(t)+e,r2=(e,t)=>(e=i2(t2(e)),t=i2(t),!e||(t.toLowerCase()+`/`).startsWith(e.toLowerCase()+`/`)?t.slice(e.length)||`/`:`~`+t),i2=e=>{try{return e.includes(`%`)?decodeURI(e):e}catch{return e}},a2=e=>i2(e[0]===`?`?e.slice(1):e),o2={hook:Ey,searchHook:Sy,parser:function(e,t){if(e instanceof RegExp)return{keys:!1,pattern:e};var n,r,i,a,o=[],s=``,c=e.split(`/`);for(c[0]||c.shift();i=c.shift();)(n=i[0])===`*`?(o.push(n),s+=i[1]===`?`?`(?:/(.*))?`:`/(.*)`):n===`:`?(r=i.indexOf(`?`,1),a=i.indexOf(`.`,1),o.push(i.substring(1,~r?r:~a?a:i.length)),s+=~r&&!~a?`(?:/([^/]+?))?`:`/([^/]+?)`,~a&&(s+=(~r?`?`:``)+`\\`+i.substring(a))):s+=`/`+i;return{keys:o,pattern:RegExp(`^`+s+(t?`(?=$|/)`:`/?$`),`i`)}},base:``,ssrPath:void 0,ssrSearch:void 0,ssrContext:void 0,hrefs:e=>e,aroundNav:(e,t,n)=>e(t,n)},s2=(0,S.createContext)(o2),c2=()=>(0,S.useContext)(s2),l2={},u2=(0,S.createContext)(l2),d2=()=>(0,S.useContext)(u2),f2=(e,t=e.base)=>r2(t,e.hook(e)[0]),p2=e=>{let[t,n]=e.hook(e);return[r2(e.base,t),_y((t,r)=>e.aroundNav(n,n2(t,e.base),r))]},m2=()=>p2(c2()),h2=()=>{let e=c2();return a2(e.searchHook(e))},g2=(e,t,n,r)=>{let{pattern:i,keys:a}=t instanceof RegExp?{pattern:t}:e(t||`*`,r),o=i.exec(n);if(!o)return[!1,null];let s={};for(let e=1;e<o.length;e++)s[e-1]=o[e];if(a)for(let e=0;e<a.length;e++)s[a[e]]=o[e+1];else Object.assign(s,o.groups);return r?[!0,s,o[0]]:[!0,s]},_2=({children:e,...t})=>{let n=c2(),r=t.hook?o2:n,i=r;if(t.ssrPath){let[e,n=t.ssrSearch??``]=t.ssrPath.split(`?`);e&&(t.ssrSearch=n,t.ssrPath=e)}t.hrefs=t.hrefs??t.hook?.hrefs,t.searchHook=t.searchHook??t.hook?.searchHook;let a=(0,S.useRef)(r),o=a.current,s=o;for(let e in r){let n=e===`base`?r[e]+(t[e]??``):t[e]??r[e];n!==s[e]&&(o===s&&(a.current=s={...s}),s[e]=n),(n!==r[e]||n!==i[e])&&(i=s)}return(0,S.createElement)(s2.Provider,{value:i},e)},v2=({children:e,component:t},n)=>t?(0,S.createElement)(t,{params:n}):typeof e==`function`?e(n):e,y2=e=>{let t=(0,S.useRef)(l2),n=t.current,r=Object.keys(e);return t.current=r.length!==Object.keys(n).length||r.some(t=>e[t]!==n[t])?e:n},b2=({path:e,nest:t,match:n,...r})=>{let i=c2(),a=f2(i),[o,s,c]=n??g2(i.parser,e,a,t),l=y2({...d2(),...s});if(!o)return null;let u=v2(r,l);return(0,S.createElement)(u2.Provider,{value:l},c?(0,S.createElement)(_2,{base:c},u):u)},x2=(0,S.forwardRef)((e,t)=>{let n=c2(),[r,i]=p2(n),{to:a=``,href:o=a,onClick:s,asChild:c,children:l,className:u,replace:d,state:f,transition:p,...m}=e;return m.onClick=_y(t=>{t.ctrlKey||t.metaKey||t.altKey||t.shiftKey||t.button!==0||(s?.(t),t.defaultPrevented||(t.preventDefault(),i(o,e)))}),m.href=n.hrefs(o[0]===`~`?o.slice(1):n.base+o,n),u!==void 0&&(m.className=u?.call?u(r===o):u),t&&(m.ref=t),c&&(0,S.isValidElement)(l)?(0,S.cloneElement)(l,m):(0,S.createElement)(`a`,m,l)}),S2=(e,t=[])=>{if(Array.isArray(e))for(let n of e)S2(n&&n.type===S.Fragment?n.props.children:n,t);else t.push(e);return t},C2=({children:e,location:t})=>{let n=c2(),r=f2(n);for(let i of S2(e)){let e=0;if((0,S.isValidElement)(i)&&(e=g2(n.parser,i.props.path,t||r,i.props.nest))[0])return(0,S.cloneElement)(i,{match:e})}return null},w2=e=>{let{to:t,href:n=t}=e,r=c2(),[,i]=p2(r),a=_y(()=>i(t||n,e)),{ssrContext:o}=r;return hy(()=>{a()},[]),o&&(o.redirectTo=t),null},T2=class{text;constructor(e){this.text=e}toString(){return this.text}},E2=`exact-${crypto.getRandomValues(new Uint32Array(4)).join(`-`)}:`,e4=/"[^"\\]*(?:\\.[^"\\]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/g,t4=RegExp(`"${E2}([^"]+)"`,`g`);function n4(e){let t=JSON.parse(e),n=e.replace(e4,e=>e.startsWith(`"`)||!(!Number.isFinite(Number(e))||e.replace(/\D/g,``).length>15&&String(Number(e))!==e)?e:`"${E2}${e}"`);return n===e?t:JSON.parse(n,(e,t)=>typeof t==`string`&&t.startsWith(E2)?new T2(t.slice(E2.length)):t)}function r4(e,t){return JSON.stringify(e,(e,t)=>t instanceof T2?E2+t.text:t,t).replace(t4,`$1`)}var Q=class extends String{__apiType;value;__meta__;constructor(e,t){super(e),this.value=e,this.__meta__=t}toString(){return this.value}};new Q(`
    fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
    `,{fragmentName:`Person`}),new Q(`
    fragment Lock on Lock {
  action
  rule
  reason
}
    `,{fragmentName:`Lock`}),new Q(`
    fragment Account on User {
  tenant {
    id
    name
    deletedAt
    suspended
  }
  id
  version
  login
  email
  pendingEmail
  emailVerified
  firstName
  lastName
  displayName
  phone
  locale
  timeZone
  status
  banReason
  service
  superAdmin
  mustChangePassword
  attributes
  createdAt
  deletedAt
  lastSignInAt
  lastSeenAt
  clearance {
    level
    effectiveLevel
    expiresAt
    homeSite
  }
  createdBy {
    ...Person
  }
  locks {
    ...Lock
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}`,{fragmentName:`Account`}),new Q(`
    fragment Named on Node {
  __typename
  id
  ... on User {
    displayName
  }
  ... on Group {
    name
  }
  ... on Role {
    key
    name
  }
  ... on Profile {
    name
  }
  ... on Module {
    key
    name
  }
  ... on Resource {
    title
  }
}
    `,{fragmentName:`Named`}),new Q(`
    fragment Options on SignInOptions {
  providers {
    key
    name
    startUrl
  }
  password
}
    `,{fragmentName:`Options`}),new Q(`
    fragment Entry on AuditEvent {
  id
  at
  action
  targetId
  targetName
  allowed
  rule
  occurrences
  anonymous
  actor {
    ...Person
  }
  impersonator {
    ...Person
  }
  changes {
    field
    before
    after
  }
}
    fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}`,{fragmentName:`Entry`}),new Q(`
    fragment Decision on Decision {
  allowed
  rule
  reason
  trace
}
    `,{fragmentName:`Decision`}),new Q(`
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
    `,{fragmentName:`Paging`}),new Q(`
    fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}`,{fragmentName:`ContactPage`}),new Q(`
    fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
    `,{fragmentName:`GroupName`}),new Q(`
    fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}
    `,{fragmentName:`Assignment`}),new Q(`
    fragment GroupDetails on Group {
  ...GroupName
  version
  description
  isDefault
  joinPolicy
  autoJoin
  givesReach
  private
  homepagePublic
  membersCanEdit
  feedEnabled
  isTenant
  suspended
  tenant {
    id
  }
  profile {
    id
    name
  }
  roles {
    ...Assignment
  }
  locks {
    ...Lock
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}`,{fragmentName:`GroupDetails`}),new Q(`
    fragment Member on Membership {
  id
  kind
  state
  expiresAt
  pendingSince
  lastInScope
  invitedEmail
  roles {
    ...Assignment
  }
  group {
    tenant {
      id
    }
    id
    name
  }
  member {
    ...Person
    user {
      locks {
        ...Lock
      }
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}`,{fragmentName:`Member`}),new Q(`
    fragment Joinable on Group {
  id
  name
  description
  joinPolicy
  viewerCan
  viewerMembership {
    kind
    state
    pendingSince
  }
}
    `,{fragmentName:`Joinable`}),new Q(`
    fragment ProviderSummary on StoredProvider {
  id
  key
  name
  kind
  active
  lastSignInAt
  scim {
    url
    createdAt
    lastUsedAt
  }
}
    `,{fragmentName:`ProviderSummary`}),new Q(`
    fragment ProviderDetails on StoredProvider {
  ...ProviderSummary
  version
  tenant {
    id
    name
    canEditSignIn
    domains {
      proved
    }
  }
  createUsers
  landingGroup {
    id
  }
  mappings {
    from
    groups {
      ...GroupName
    }
    roles {
      ...Assignment
    }
  }
  asksSecondFactor
  trustEmail
  trustedDomains
  allowedDomains
  caCertificate
  oidc {
    issuer
    clientId
    scopes
    loginClaim
    groupsClaim
    groupsSeparator
    externalIdClaim
    redirectUrl
  }
  saml {
    metadataUrl
    metadata
    loginAttribute
    emailAttribute
    firstNameAttribute
    lastNameAttribute
    groupsAttribute
    externalIdAttribute
    entityId
    acsUrl
  }
  ldap {
    url
    bindDn
    userBase
    userFilter
    groupBase
    groupFilter
    idAttribute
    loginAttribute
    emailAttribute
    syncEveryMinutes
    syncMaxBanPercent
  }
  startUrl
  trialUrl
  failures {
    at
    count
    person
    message
    detail
  }
}
    fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}
fragment ProviderSummary on StoredProvider {
  id
  key
  name
  kind
  active
  lastSignInAt
  scim {
    url
    createdAt
    lastUsedAt
  }
}`,{fragmentName:`ProviderDetails`}),new Q(`
    fragment Trial on ProviderTrial {
  outcome
  problem
  detail
  person {
    subject
    externalId
    login
    email
    emailTrusted
    firstName
    lastName
    groups
    claims
  }
  account {
    id
    displayName
    login
  }
  groups {
    ...GroupName
  }
  roles {
    ...Assignment
  }
}
    fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}`,{fragmentName:`Trial`}),new Q(`
    fragment Policy on SignInPolicy {
  secondFactor
  providerOnly
}
    `,{fragmentName:`Policy`}),new Q(`
    fragment DomainClaim on Domain {
  id
  name
  proved
  recordName
  recordValue
}
    `,{fragmentName:`DomainClaim`}),new Q(`
    fragment TenantSignIn on Group {
  id
  name
  suspended
  canEditSignIn
  tenant {
    id
  }
  signInPolicy {
    ...Policy
  }
  domains {
    ...DomainClaim
  }
}
    fragment Policy on SignInPolicy {
  secondFactor
  providerOnly
}
fragment DomainClaim on Domain {
  id
  name
  proved
  recordName
  recordValue
}`,{fragmentName:`TenantSignIn`}),new Q(`
    fragment Run on SyncRun {
  state
  dryRun
  startedAt
  read
  created
  updated
  banned
  unbanned
  unchanged
  skipped
  problem
  lines {
    person
    message
  }
}
    `,{fragmentName:`Run`}),new Q(`
    fragment Key on ContentKey {
  roles
  expiresAt
  user {
    ...Person
  }
  group {
    id
    name
    deletedAt
  }
}
    fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}`,{fragmentName:`Key`}),new Q(`
    fragment ResourceDetails on Resource {
  id
  version
  key
  title
  url
  clearance
  public
  createdAt
  within {
    id
    name
    deletedAt
  }
  withinInherited
  type {
    key
  }
  parent {
    id
    title
  }
  owner {
    ...Person
  }
  sharing {
    restriction
    keptByHiddenGroup
    viewKeys
  }
  groups {
    ...GroupName
    private
  }
  grants {
    edit
    delete
    roleDeleted
    group {
      id
      name
      deletedAt
    }
    user {
      ...Person
    }
    role {
      key
      name
    }
  }
  contentKeys {
    ...Key
  }
  inheritedKeys {
    ...Key
    resource {
      id
      title
    }
  }
  creatableTypes {
    key
  }
  locks {
    ...Lock
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment Key on ContentKey {
  roles
  expiresAt
  user {
    ...Person
  }
  group {
    id
    name
    deletedAt
  }
}`,{fragmentName:`ResourceDetails`}),new Q(`
    fragment Grant on PermissionGrant {
  key
  level
  sources {
    role
    level
  }
}
    `,{fragmentName:`Grant`}),new Q(`
    fragment RoleDetails on Role {
  id
  version
  key
  name
  description
  builtIn
  owner {
    id
    name
    deletedAt
  }
  protections
  permissions {
    ...Grant
  }
  locks {
    ...Lock
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Grant on PermissionGrant {
  key
  level
  sources {
    role
    level
  }
}`,{fragmentName:`RoleDetails`}),new Q(`
    fragment ProfileDetails on Profile {
  id
  version
  name
  description
  deletedAt
  modules {
    key
    name
    defaultSettings
  }
  locks {
    ...Lock
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`,{fragmentName:`ProfileDetails`}),new Q(`
    fragment WebhookDetails on Webhook {
  id
  url
  description
  actions
  active
  previousSecretUntil
  health {
    retrying
    failed
    failingSince
    lastError
  }
}
    `,{fragmentName:`WebhookDetails`});var i4=new Q(`
    query AccountOf($id: ID!) {
  user(id: $id) {
    ...Account
  }
}
    fragment Account on User {
  tenant {
    id
    name
    deletedAt
    suspended
  }
  id
  version
  login
  email
  pendingEmail
  emailVerified
  firstName
  lastName
  displayName
  phone
  locale
  timeZone
  status
  banReason
  service
  superAdmin
  mustChangePassword
  attributes
  createdAt
  deletedAt
  lastSignInAt
  lastSeenAt
  clearance {
    level
    effectiveLevel
    expiresAt
    homeSite
  }
  createdBy {
    ...Person
  }
  locks {
    ...Lock
  }
}
fragment Lock on Lock {
  action
  rule
  reason
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}`),a4=new Q(`
    query Attributes {
  modules {
    attributes {
      key
      label
      type
      choices
      administrative
    }
  }
}
    `),o4=new Q(`
    query Credentials($id: ID!) {
  user(id: $id) {
    lockedUntil
    secondFactors {
      id
      kind
      name
      createdAt
      lastUsedAt
    }
    recoveryCodesLeft
    identities {
      id
      provider
      providerName
      subject
      createdAt
      lastUsedAt
    }
    sessions {
      id
      current
      createdAt
      expiresAt
      address
      userAgent
      method
      provider
    }
  }
}
    `),s4=new Q(`
    query TokensOf($id: ID!) {
  user(id: $id) {
    tenant {
      id
      canEditSignIn
    }
    apiTokens {
      id
      name
      readOnly
      requiresAs
      provider
      module
      landingGroup {
        id
        name
      }
      expiresAt
      lastUsedAt
    }
    permissions {
      key
    }
    modules {
      key
      name
    }
  }
}
    `),c4=new Q(`
    query ModulesOf($id: ID!) {
  user(id: $id) {
    modules {
      key
      name
      defaultSettings
    }
  }
}
    `),l4=new Q(`
    query UserSettings($id: ID!, $module: String!) {
  user(id: $id) {
    own: settings(module: $module, inherited: false)
    effective: settings(module: $module)
  }
}
    `),u4=new Q(`
    query PersonalData {
  viewer {
    personalData
  }
}
    `),d4=new Q(`
    mutation UpdateUser($id: ID!, $input: UpdateUserInput!, $ifVersion: Int) {
  updateUser(id: $id, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `),f4=new Q(`
    mutation CancelEmailChange($userId: ID!) {
  cancelEmailChange(userId: $userId) {
    __typename
  }
}
    `),p4=new Q(`
    mutation SetAttributes($userId: ID!, $values: JSON!) {
  setUserAttributes(userId: $userId, values: $values) {
    __typename
  }
}
    `),m4=new Q(`
    mutation SetUserSettings($userId: ID!, $module: String!, $values: JSON!) {
  setUserSettings(userId: $userId, module: $module, values: $values) {
    __typename
  }
}
    `),h4=new Q(`
    mutation DeleteUser($id: ID!, $permanent: Boolean) {
  deleteUser(id: $id, permanent: $permanent) {
    id
  }
}
    `),g4=new Q(`
    mutation ResetFeeds($userId: ID!) {
  resetFeedToken(userId: $userId) {
    ok
  }
}
    `),_4=new Q(`
    mutation SetPassword($userId: ID!, $password: String!, $mustChange: Boolean) {
  setUserPassword(userId: $userId, password: $password, mustChange: $mustChange) {
    __typename
  }
}
    `),v4=new Q(`
    mutation SendReset($userId: ID!) {
  sendPasswordReset(userId: $userId) {
    ok
  }
}
    `),y4=new Q(`
    mutation StartTotp {
  startTotp {
    challenge
    secret
    uri
  }
}
    `),b4=new Q(`
    mutation ConfirmTotp($challenge: String!, $code: String!) {
  confirmTotp(challenge: $challenge, code: $code) {
    recoveryCodes
  }
}
    `),x4=new Q(`
    mutation NewRecoveryCodes {
  regenerateRecoveryCodes {
    recoveryCodes
  }
}
    `),S4=new Q(`
    mutation StartPasskey {
  startPasskeyRegistration {
    challenge
    options
  }
}
    `),C4=new Q(`
    mutation FinishPasskey($challenge: String!, $name: String!, $response: JSON!) {
  finishPasskeyRegistration(
    challenge: $challenge
    name: $name
    response: $response
  ) {
    recoveryCodes
  }
}
    `),w4=new Q(`
    mutation RemoveFactor($id: ID!) {
  removeSecondFactor(id: $id) {
    __typename
  }
}
    `),T4=new Q(`
    mutation ResetFactors($userId: ID!) {
  resetSecondFactors(userId: $userId) {
    __typename
  }
}
    `),E4=new Q(`
    mutation LinkIdentity($provider: String!, $login: String!, $password: String!) {
  linkIdentity(provider: $provider, login: $login, password: $password) {
    __typename
  }
}
    `),e3=new Q(`
    mutation UnlinkIdentity($id: ID!) {
  unlinkIdentity(id: $id) {
    __typename
  }
}
    `),t3=new Q(`
    mutation RevokeSession($id: ID!) {
  revokeSession(id: $id) {
    id
  }
}
    `),n3=new Q(`
    mutation CreateToken($input: CreateApiTokenInput!) {
  createApiToken(input: $input) {
    token
  }
}
    `),r3=new Q(`
    mutation RotateToken($id: ID!) {
  rotateApiToken(id: $id) {
    token
  }
}
    `),i3=new Q(`
    mutation RevokeToken($id: ID!) {
  revokeApiToken(id: $id) {
    id
  }
}
    `),a3=new Q(`
    mutation UnlockUser($id: ID!) {
  unlockUser(id: $id) {
    __typename
  }
}
    `),o3=new Q(`
    query NameOf($id: ID!) {
  node(id: $id) {
    ...Named
  }
  contact(userId: $id) {
    displayName
  }
}
    fragment Named on Node {
  __typename
  id
  ... on User {
    displayName
  }
  ... on Group {
    name
  }
  ... on Role {
    key
    name
  }
  ... on Profile {
    name
  }
  ... on Module {
    key
    name
  }
  ... on Resource {
    title
  }
}`),s3=new Q(`
    query NameOfRole($key: String!) {
  role(key: $key) {
    name
  }
}
    `),c3=new Q(`
    query TenantOfGroup($id: ID!) {
  group(id: $id) {
    tenant {
      id
    }
  }
}
    `),l3=new Q(`
    query MayAssign($key: String!, $within: ID) {
  role(key: $key) {
    checkAssign(within: $within) {
      allowed
      reason
    }
  }
}
    `),u3=new Q(`
    query Site {
  systemSettings {
    siteName
    registrationOpen
    passkeysAvailable
  }
  signInOptions(login: "") {
    ...Options
  }
}
    fragment Options on SignInOptions {
  providers {
    key
    name
    startUrl
  }
  password
}`),d3=new Q(`
    query Session {
  endedSession {
    reason
  }
  viewer {
    user {
      id
      login
      displayName
      mustChangePassword
      superAdmin
      timeZone
      tenant {
        id
      }
    }
    impersonating
    impersonator {
      displayName
    }
    hasPassword
    mustSetUpSecondFactor
    areas
    canCreate
    permissions {
      key
    }
    tenants {
      id
      name
    }
    administers {
      id
      tenant {
        id
        name
      }
    }
    locks {
      ...Lock
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`),f3=new Q(`
    query FindPeople($search: String, $includeReachable: Boolean!, $resource: String!, $includeShared: Boolean!, $groupId: ID, $host: ID!, $includeGuests: Boolean!) {
  host: group(id: $host) @include(if: $includeGuests) {
    members(kind: GUEST, includeSubgroups: true, search: $search, first: 20) {
      nodes {
        invitedEmail
        member {
          userId
          displayName
        }
      }
    }
  }
  whoIsSharedWith(key: $resource, search: $search, first: 20) @include(if: $includeShared) {
    nodes {
      userId
      displayName
    }
  }
  users(
    filter: {search: $search, groupId: $groupId}
    orderBy: DISPLAY_NAME
    first: 20
  ) {
    nodes {
      id
      displayName
      login
    }
  }
  reachableUsers(search: $search, first: 20) @include(if: $includeReachable) {
    nodes {
      userId
      displayName
    }
  }
}
    `),p3=new Q(`
    query FindGroups($filter: GroupFilter) {
  groups(filter: $filter, first: 20) {
    nodes {
      ...GroupName
    }
  }
}
    fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}`),m3=new Q(`
    query FindResources($search: String) {
  resources(filter: {search: $search}, first: 20) {
    nodes {
      key
      title
    }
  }
}
    `),h3=new Q(`
    query FindTargets($search: String, $within: ID, $siteWide: Boolean) {
  users(filter: {search: $search}, orderBy: DISPLAY_NAME, first: 10) {
    nodes {
      id
      displayName
      login
    }
  }
  deletedUsers: users(
    filter: {search: $search, deleted: true}
    orderBy: DISPLAY_NAME
    first: 5
  ) {
    nodes {
      id
      displayName
      login
    }
  }
  groups(filter: {search: $search}, first: 10) {
    nodes {
      id
      name
    }
  }
  deletedGroups: groups(filter: {search: $search, deleted: true}, first: 5) {
    nodes {
      id
      name
    }
  }
  resources(filter: {search: $search}, first: 10) {
    nodes {
      id
      title
    }
  }
  roles(within: $within, siteWide: $siteWide) {
    id
    name
  }
  profiles {
    id
    name
  }
  modules {
    id
    name
  }
}
    `),g3=new Q(`
    query RoleChoices($within: ID, $siteWide: Boolean) {
  roles(within: $within, siteWide: $siteWide) {
    key
    name
    owner {
      name
    }
    checkAssign(within: $within) {
      allowed
      reason
    }
  }
}
    `),_3=new Q(`
    query ProfileChoices {
  profiles {
    id
    name
    locks {
      ...Lock
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`),v3=new Q(`
    query ModuleChoices {
  modules {
    key
    name
  }
}
    `),y3=new Q(`
    query Catalogue($within: ID) {
  permissions {
    key
    kind
    description
    moduleKey
  }
  modules {
    key
    name
  }
  roles(siteWide: true) {
    key
    name
  }
  viewer {
    grantable(within: $within) {
      key
      level
    }
  }
}
    `),b3=new Q(`
    query MailRoute {
  outbox {
    transport
    destination
    failing
  }
}
    `),x3=new Q(`
    query Entries($filter: AuditFilter, $first: Int, $after: String) {
  auditEvents(filter: $filter, first: $first, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      ...Entry
      target {
        ...Named
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment Named on Node {
  __typename
  id
  ... on User {
    displayName
  }
  ... on Group {
    name
  }
  ... on Role {
    key
    name
  }
  ... on Profile {
    name
  }
  ... on Module {
    key
    name
  }
  ... on Resource {
    title
  }
}
fragment Entry on AuditEvent {
  id
  at
  action
  targetId
  targetName
  allowed
  rule
  occurrences
  anonymous
  actor {
    ...Person
  }
  impersonator {
    ...Person
  }
  changes {
    field
    before
    after
  }
}`),S3=new Q(`
    query EntryOf($id: ID!) {
  node(id: $id) {
    __typename
    ...Entry
    ... on AuditEvent {
      target {
        ...Named
      }
    }
  }
}
    fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment Named on Node {
  __typename
  id
  ... on User {
    displayName
  }
  ... on Group {
    name
  }
  ... on Role {
    key
    name
  }
  ... on Profile {
    name
  }
  ... on Module {
    key
    name
  }
  ... on Resource {
    title
  }
}
fragment Entry on AuditEvent {
  id
  at
  action
  targetId
  targetName
  allowed
  rule
  occurrences
  anonymous
  actor {
    ...Person
  }
  impersonator {
    ...Person
  }
  changes {
    field
    before
    after
  }
}`),C3=new Q(`
    query Actions {
  __schema {
    mutationType {
      fields {
        name
      }
    }
  }
}
    `),w3=new Q(`
    query CheckPermission($key: String!, $level: AccessLevel, $within: ID, $as: ID) {
  decision: checkPermission(key: $key, within: $within, level: $level, as: $as) {
    ...Decision
  }
}
    fragment Decision on Decision {
  allowed
  rule
  reason
  trace
}`),T3=new Q(`
    query CheckUser($id: ID!, $action: UserAction!, $as: ID) {
  decision: checkUser(id: $id, action: $action, as: $as) {
    ...Decision
  }
}
    fragment Decision on Decision {
  allowed
  rule
  reason
  trace
}`),E3=new Q(`
    query CheckGroup($id: ID!, $action: GroupAction!, $as: ID) {
  decision: checkGroup(id: $id, action: $action, as: $as) {
    ...Decision
  }
}
    fragment Decision on Decision {
  allowed
  rule
  reason
  trace
}`),e6=new Q(`
    query CheckModule($key: String!, $as: ID) {
  decision: checkModule(key: $key, as: $as) {
    ...Decision
  }
}
    fragment Decision on Decision {
  allowed
  rule
  reason
  trace
}`),t6=new Q(`
    query CheckResource($key: String!, $action: ResourceAction, $as: ID) {
  decision: checkResource(key: $key, action: $action, as: $as) {
    allowed
    rule
    reason
    trace
  }
}
    `),n6=new Q(`
    query CheckSharedWith($key: String!, $userId: ID!, $action: ResourceAction) {
  checkSharedWith(key: $key, userId: $userId, action: $action) {
    allowed
    rule
    reason
    trace
  }
}
    `),r6=new Q(`
    query WhoHolds($key: String!, $level: AccessLevel, $within: ID, $first: Int, $after: String) {
  who: whoHolds(
    key: $key
    within: $within
    level: $level
    first: $first
    after: $after
  ) {
    ...ContactPage
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}`),i6=new Q(`
    query WhoCanManage($id: ID!, $action: UserAction!, $first: Int, $after: String) {
  who: whoCanManage(userId: $id, action: $action, first: $first, after: $after) {
    ...ContactPage
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}`),a6=new Q(`
    query WhoCanAccess($key: String!, $action: ResourceAction, $first: Int, $after: String) {
  who: whoCanAccess(key: $key, action: $action, first: $first, after: $after) {
    ...ContactPage
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}`),o6=new Q(`
    query WhoCanActOnGroup($id: ID!, $action: GroupAction!, $first: Int, $after: String) {
  who: whoCanActOnGroup(
    groupId: $id
    action: $action
    first: $first
    after: $after
  ) {
    ...ContactPage
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}`),s6=new Q(`
    query WhoCanAccessModule($key: String!, $first: Int, $after: String) {
  who: whoCanAccessModule(key: $key, first: $first, after: $after) {
    ...ContactPage
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}`),$=new Q(`
    mutation SignInWithPassword($input: SignInInput!) {
  signIn(input: $input) {
    challenge
  }
}
    `),c6=new Q(`
    mutation AnswerChallenge($challenge: String!, $code: String!) {
  answerChallenge(challenge: $challenge, code: $code, cookie: true) {
    outcome
  }
}
    `),l6=new Q(`
    mutation StartPasskeySignIn {
  startPasskeySignIn {
    challenge
    options
  }
}
    `),u6=new Q(`
    mutation SignInWithPasskey($challenge: String!, $response: JSON!, $remember: Boolean) {
  signInWithPasskey(
    challenge: $challenge
    response: $response
    remember: $remember
    cookie: true
  ) {
    outcome
  }
}
    `),d6=new Q(`
    mutation SignOut($everywhere: Boolean) {
  signOut(everywhere: $everywhere) {
    ok
  }
}
    `),f6=new Q(`
    mutation RegisterAccount($input: RegisterInput!) {
  register(input: $input) {
    ok
  }
}
    `),p6=new Q(`
    mutation ConfirmAddress($token: String!) {
  verifyEmail(token: $token) {
    ok
  }
}
    `),m6=new Q(`
    mutation ResendVerification($email: String!) {
  resendVerification(email: $email) {
    ok
  }
}
    `),h6=new Q(`
    mutation RequestPasswordReset($login: String!) {
  requestPasswordReset(login: $login) {
    ok
  }
}
    `),g6=new Q(`
    mutation SetPasswordByLink($token: String!, $newPassword: String!) {
  resetPassword(token: $token, newPassword: $newPassword) {
    ok
  }
}
    `),_6=new Q(`
    mutation ChangePassword($currentPassword: String!, $newPassword: String!) {
  changePassword(currentPassword: $currentPassword, newPassword: $newPassword) {
    ok
  }
}
    `),v6=new Q(`
    query Strength($password: String!, $login: String, $clearance: Int, $token: String) {
  passwordStrength(
    password: $password
    login: $login
    clearance: $clearance
    token: $token
  ) {
    score
    required
    acceptable
    advice
  }
}
    `),y6=new Q(`
    query LinkOf($token: String!) {
  mailedLink(token: $token) {
    kind
    login
  }
}
    `),b6=new Q(`
    mutation StopImpersonating {
  stopImpersonating {
    ok
  }
}
    `),x6=new Q(`
    query CaptchaChallenge {
  captcha {
    provider
    challenge
  }
}
    `),S6=new Q(`
    query InvitationOf($token: String!) {
  invitationLink(token: $token) {
    email
    groupName
    inviterName
    hasAccount
    isSignedIn
    canCreateAccount
  }
}
    `),C6=new Q(`
    mutation AcceptInvitation($token: String!, $account: NewAccountInput) {
  acceptInvitation(token: $token, account: $account) {
    ok
  }
}
    `),w6=new Q(`
    query OptionsFor($login: String!) {
  signInOptions(login: $login) {
    ...Options
  }
}
    fragment Options on SignInOptions {
  providers {
    key
    name
    startUrl
  }
  password
}`),T6=new Q(`
    query GroupList($filter: GroupFilter, $first: Int, $after: String) {
  groups(filter: $filter, first: $first, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...GroupName
      isTenant
      suspended
      profile {
        name
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}`),E6=new Q(`
    query GroupLevel($filter: GroupFilter, $after: String) {
  groups(filter: $filter, first: 50, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      id
      name
      isDefault
      isTenant
      suspended
      joinPolicy
      viewerCan
      children(first: 1) {
        totalCount
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),eb=new Q(`
    query GroupOf($id: ID!) {
  group(id: $id) {
    ...GroupDetails
    requests: members(state: REQUESTED, first: 1) {
      totalCount
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}
fragment GroupDetails on Group {
  ...GroupName
  version
  description
  isDefault
  joinPolicy
  autoJoin
  givesReach
  private
  homepagePublic
  membersCanEdit
  feedEnabled
  isTenant
  suspended
  tenant {
    id
  }
  profile {
    id
    name
  }
  roles {
    ...Assignment
  }
  locks {
    ...Lock
  }
}`),tb=new Q(`
    query MembersOf($id: ID!, $state: MembershipState, $kind: MembershipKind, $below: Boolean, $search: String, $first: Int, $after: String) {
  group(id: $id) {
    members(
      state: $state
      kind: $kind
      includeSubgroups: $below
      search: $search
      first: $first
      after: $after
    ) {
      totalCount
      pageInfo {
        ...Paging
      }
      nodes {
        ...Member
      }
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}
fragment Member on Membership {
  id
  kind
  state
  expiresAt
  pendingSince
  lastInScope
  invitedEmail
  roles {
    ...Assignment
  }
  group {
    tenant {
      id
    }
    id
    name
  }
  member {
    ...Person
    user {
      locks {
        ...Lock
      }
    }
  }
}`),nb=new Q(`
    query JoinRequestList($first: Int, $after: String) {
  joinRequests(first: $first, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...Member
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}
fragment Member on Membership {
  id
  kind
  state
  expiresAt
  pendingSince
  lastInScope
  invitedEmail
  roles {
    ...Assignment
  }
  group {
    tenant {
      id
    }
    id
    name
  }
  member {
    ...Person
    user {
      locks {
        ...Lock
      }
    }
  }
}`),rb=new Q(`
    query JoinRequestCount {
  joinRequests {
    totalCount
  }
}
    `),ib=new Q(`
    query ManagersOf($id: ID!, $first: Int, $after: String) {
  whoManages(groupId: $id, first: $first, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      ...Person
      user {
        managedGroups {
          id
          name
        }
        roles {
          role {
            name
          }
        }
        locks {
          ...Lock
        }
      }
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}`),ab=new Q(`
    query HoldersWithin($id: ID!, $first: Int) {
  users(filter: {roleWithin: $id}, orderBy: DISPLAY_NAME, first: $first) {
    pageInfo {
      ...Paging
    }
    nodes {
      id
      displayName
      login
      status
      deletedAt
      roleAssignments {
        ...Assignment
      }
      locks {
        ...Lock
      }
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}`),ob=new Q(`
    query OwnGroups {
  viewer {
    user {
      memberships {
        state
        group {
          ...Joinable
        }
      }
    }
  }
}
    fragment Joinable on Group {
  id
  name
  description
  joinPolicy
  viewerCan
  viewerMembership {
    kind
    state
    pendingSince
  }
}`),sb=new Q(`
    query GroupsToJoin($search: String, $first: Int, $after: String) {
  groups: joinableGroups(search: $search, first: $first, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      ...Joinable
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Joinable on Group {
  id
  name
  description
  joinPolicy
  viewerCan
  viewerMembership {
    kind
    state
    pendingSince
  }
}`),cb=new Q(`
    query HomepageOf($id: ID!, $first: Int, $after: String) {
  group(id: $id) {
    ...Joinable
    feedUrl
    resources(first: $first, after: $after) {
      pageInfo {
        ...Paging
      }
      nodes {
        id
        title
        url
        createdAt
        owner {
          displayName
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Joinable on Group {
  id
  name
  description
  joinPolicy
  viewerCan
  viewerMembership {
    kind
    state
    pendingSince
  }
}`),lb=new Q(`
    mutation CreateGroup($input: CreateGroupInput!) {
  createGroup(input: $input) {
    group {
      id
    }
  }
}
    `),ub=new Q(`
    mutation UpdateGroup($id: ID!, $input: UpdateGroupInput!, $ifVersion: Int) {
  updateGroup(id: $id, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `),db=new Q(`
    mutation ChangeGroupRoles($groupId: ID!, $add: [String!], $remove: [String!], $within: ID) {
  changeGroupRoles(groupId: $groupId, add: $add, remove: $remove, within: $within) {
    __typename
  }
}
    `),fb=new Q(`
    mutation MoveGroup($id: ID!, $parentId: ID, $toRoot: Boolean) {
  moveGroup(id: $id, parentId: $parentId, toRoot: $toRoot) {
    __typename
  }
}
    `),pb=new Q(`
    mutation DeleteGroup($id: ID!) {
  deleteGroup(id: $id) {
    id
  }
}
    `),mb=new Q(`
    mutation RestoreGroup($id: ID!) {
  restoreGroup(id: $id) {
    __typename
  }
}
    `),hb=new Q(`
    mutation JoinGroup($groupId: ID!) {
  joinGroup(groupId: $groupId) {
    __typename
  }
}
    `),gb=new Q(`
    mutation LeaveGroup($groupId: ID!) {
  leaveGroup(groupId: $groupId) {
    ok
  }
}
    `),_b=new Q(`
    mutation Invite($groupId: ID!, $userId: ID!) {
  inviteToGroup(groupId: $groupId, userId: $userId) {
    __typename
  }
}
    `),vb=new Q(`
    mutation ApproveMembership($groupId: ID!, $userId: ID!) {
  approveMembership(groupId: $groupId, userId: $userId) {
    __typename
  }
}
    `),yb=new Q(`
    mutation DismissMembership($groupId: ID!, $userId: ID!) {
  dismissMembership(groupId: $groupId, userId: $userId) {
    ok
  }
}
    `),bb=new Q(`
    query SignInOfTenant($id: ID!) {
  group(id: $id) {
    ...TenantSignIn
  }
}
    fragment Policy on SignInPolicy {
  secondFactor
  providerOnly
}
fragment TenantSignIn on Group {
  id
  name
  suspended
  canEditSignIn
  tenant {
    id
  }
  signInPolicy {
    ...Policy
  }
  domains {
    ...DomainClaim
  }
}
fragment DomainClaim on Domain {
  id
  name
  proved
  recordName
  recordValue
}`),xb=new Q(`
    query SitePolicy {
  systemSettings {
    signInPolicy {
      ...Policy
    }
  }
}
    fragment Policy on SignInPolicy {
  secondFactor
  providerOnly
}`),Sb=new Q(`
    query ProviderList($tenantId: ID) {
  storedProviders(tenantId: $tenantId) {
    ...ProviderSummary
  }
}
    fragment ProviderSummary on StoredProvider {
  id
  key
  name
  kind
  active
  lastSignInAt
  scim {
    url
    createdAt
    lastUsedAt
  }
}`),Cb=new Q(`
    query ProviderOf($id: ID!) {
  storedProvider(id: $id) {
    ...ProviderDetails
  }
}
    fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}
fragment ProviderSummary on StoredProvider {
  id
  key
  name
  kind
  active
  lastSignInAt
  scim {
    url
    createdAt
    lastUsedAt
  }
}
fragment ProviderDetails on StoredProvider {
  ...ProviderSummary
  version
  tenant {
    id
    name
    canEditSignIn
    domains {
      proved
    }
  }
  createUsers
  landingGroup {
    id
  }
  mappings {
    from
    groups {
      ...GroupName
    }
    roles {
      ...Assignment
    }
  }
  asksSecondFactor
  trustEmail
  trustedDomains
  allowedDomains
  caCertificate
  oidc {
    issuer
    clientId
    scopes
    loginClaim
    groupsClaim
    groupsSeparator
    externalIdClaim
    redirectUrl
  }
  saml {
    metadataUrl
    metadata
    loginAttribute
    emailAttribute
    firstNameAttribute
    lastNameAttribute
    groupsAttribute
    externalIdAttribute
    entityId
    acsUrl
  }
  ldap {
    url
    bindDn
    userBase
    userFilter
    groupBase
    groupFilter
    idAttribute
    loginAttribute
    emailAttribute
    syncEveryMinutes
    syncMaxBanPercent
  }
  startUrl
  trialUrl
  failures {
    at
    count
    person
    message
    detail
  }
}`),wb=new Q(`
    query TrialOf($code: String!) {
  providerTrial(code: $code) {
    ...Trial
  }
}
    fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}
fragment Trial on ProviderTrial {
  outcome
  problem
  detail
  person {
    subject
    externalId
    login
    email
    emailTrusted
    firstName
    lastName
    groups
    claims
  }
  account {
    id
    displayName
    login
  }
  groups {
    ...GroupName
  }
  roles {
    ...Assignment
  }
}`),Tb=new Q(`
    query OtherHolders($id: ID!) {
  node(id: $id) {
    __typename
    ... on Domain {
      otherHolders {
        id
        displayName
        login
        email
        tenant {
          name
        }
      }
    }
  }
}
    `),Eb=new Q(`
    mutation CreateProvider($input: CreateProviderInput!) {
  createProvider(input: $input) {
    provider {
      id
    }
  }
}
    `),e8=new Q(`
    mutation UpdateProvider($id: ID!, $input: UpdateProviderInput!, $ifVersion: Int) {
  updateProvider(id: $id, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `),t8=new Q(`
    mutation DeleteProvider($id: ID!) {
  deleteProvider(id: $id) {
    id
  }
}
    `),n8=new Q(`
    mutation TestProvider($id: ID!, $login: String) {
  testProvider(id: $id, login: $login) {
    ...Trial
  }
}
    fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}
fragment Trial on ProviderTrial {
  outcome
  problem
  detail
  person {
    subject
    externalId
    login
    email
    emailTrusted
    firstName
    lastName
    groups
    claims
  }
  account {
    id
    displayName
    login
  }
  groups {
    ...GroupName
  }
  roles {
    ...Assignment
  }
}`),r8=new Q(`
    mutation SetUpScim($providerId: ID!) {
  setUpScim(providerId: $providerId) {
    url
    token
  }
}
    `),i8=new Q(`
    mutation StopScim($providerId: ID!) {
  stopScim(providerId: $providerId) {
    __typename
  }
}
    `),a8=new Q(`
    mutation ClaimDomain($tenantId: ID!, $domain: String!) {
  claimDomain(tenantId: $tenantId, domain: $domain) {
    __typename
  }
}
    `),o8=new Q(`
    mutation ProveDomain($id: ID!, $vouch: Boolean) {
  proveDomain(id: $id, vouch: $vouch) {
    __typename
  }
}
    `),s8=new Q(`
    mutation ReleaseDomain($id: ID!) {
  releaseDomain(id: $id) {
    id
  }
}
    `),c8=new Q(`
    mutation ReleaseAddress($domainId: ID!, $userId: ID!) {
  releaseAddress(domainId: $domainId, userId: $userId) {
    __typename
  }
}
    `),l8=new Q(`
    mutation SetSignInPolicy($tenantId: ID, $input: SignInPolicyInput!) {
  setSignInPolicy(tenantId: $tenantId, input: $input) {
    ok
  }
}
    `),u8=new Q(`
    query RunsOf($providerId: ID!) {
  syncRuns(providerId: $providerId) {
    ...Run
  }
}
    fragment Run on SyncRun {
  state
  dryRun
  startedAt
  read
  created
  updated
  banned
  unbanned
  unchanged
  skipped
  problem
  lines {
    person
    message
  }
}`),d8=new Q(`
    mutation SyncProvider($id: ID!, $dryRun: Boolean, $approveBans: Int) {
  syncProvider(id: $id, dryRun: $dryRun, approveBans: $approveBans) {
    state
  }
}
    `),f8=new Q(`
    query ResourceList($filter: ResourceFilter, $first: Int, $after: String) {
  resources(filter: $filter, orderBy: TITLE, first: $first, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      id
      key
      title
      clearance
      public
      sharing {
        restriction
      }
      groups {
        private
      }
      children(first: 1) {
        nodes {
          id
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),p8=new Q(`
    query SharedWith($key: String!, $first: Int) {
  visitor: checkResource(key: $key, as: "anonymous") {
    allowed
  }
  admitted: whoIsSharedWith(key: $key, canView: true, first: $first) {
    ...ContactPage
  }
  shutOut: whoIsSharedWith(key: $key, canView: false, first: 200) {
    ...ContactPage
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}`),m8=new Q(`
    query ResourceOf($id: ID!) {
  node(id: $id) {
    __typename
    ...ResourceDetails
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment ResourceDetails on Resource {
  id
  version
  key
  title
  url
  clearance
  public
  createdAt
  within {
    id
    name
    deletedAt
  }
  withinInherited
  type {
    key
  }
  parent {
    id
    title
  }
  owner {
    ...Person
  }
  sharing {
    restriction
    keptByHiddenGroup
    viewKeys
  }
  groups {
    ...GroupName
    private
  }
  grants {
    edit
    delete
    roleDeleted
    group {
      id
      name
      deletedAt
    }
    user {
      ...Person
    }
    role {
      key
      name
    }
  }
  contentKeys {
    ...Key
  }
  inheritedKeys {
    ...Key
    resource {
      id
      title
    }
  }
  creatableTypes {
    key
  }
  locks {
    ...Lock
  }
}
fragment Key on ContentKey {
  roles
  expiresAt
  user {
    ...Person
  }
  group {
    id
    name
    deletedAt
  }
}`),h8=new Q(`
    mutation CreateResource($input: CreateResourceInput!) {
  createResource(input: $input) {
    resource {
      id
    }
  }
}
    `),g8=new Q(`
    mutation UpdateResource($key: String!, $input: UpdateResourceInput!, $ifVersion: Int) {
  updateResource(key: $key, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `),_8=new Q(`
    mutation MoveResource($key: String!, $parent: String!) {
  moveResource(key: $key, parent: $parent) {
    __typename
  }
}
    `),v8=new Q(`
    mutation DeleteResource($key: String!) {
  deleteResource(key: $key) {
    id
  }
}
    `),y8=new Q(`
    mutation ChangeAudience($key: String!, $add: [ID!], $remove: [ID!], $public: Boolean) {
  changeResourceAudience(key: $key, add: $add, remove: $remove, public: $public) {
    __typename
  }
}
    `),b8=new Q(`
    mutation SetGrants($key: String!, $grants: [ResourceGrantInput!]!) {
  setResourceGrants(key: $key, grants: $grants) {
    __typename
  }
}
    `),x8=new Q(`
    mutation ClearGrants($key: String!) {
  clearResourceGrants(key: $key) {
    __typename
  }
}
    `),S8=new Q(`
    mutation IssueKey($resource: String!, $holderId: ID!, $roles: [KeyRole!]!, $expiresAt: Time) {
  issueKey(
    resource: $resource
    holderId: $holderId
    roles: $roles
    expiresAt: $expiresAt
  ) {
    __typename
  }
}
    `),C8=new Q(`
    mutation RevokeKey($resource: String!, $holderId: ID!) {
  revokeKey(resource: $resource, holderId: $holderId) {
    __typename
  }
}
    `),w8=new Q(`
    query RoleList($within: ID, $siteWide: Boolean, $ownerId: ID) {
  roles(within: $within, siteWide: $siteWide, ownerId: $ownerId) {
    owner {
      name
    }
    key
    name
    description
    builtIn
    permissions {
      key
      level
    }
  }
}
    `),T8=new Q(`
    query RoleOf($key: String!) {
  role(key: $key) {
    ...RoleDetails
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Grant on PermissionGrant {
  key
  level
  sources {
    role
    level
  }
}
fragment RoleDetails on Role {
  id
  version
  key
  name
  description
  builtIn
  owner {
    id
    name
    deletedAt
  }
  protections
  permissions {
    ...Grant
  }
  locks {
    ...Lock
  }
}`),E8=new Q(`
    query ProfileList($deleted: Boolean) {
  profiles(deleted: $deleted) {
    id
    name
    description
    modules {
      name
    }
  }
}
    `),ex=new Q(`
    query ProfileOf($id: ID!) {
  profile(id: $id) {
    ...ProfileDetails
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment ProfileDetails on Profile {
  id
  version
  name
  description
  deletedAt
  modules {
    key
    name
    defaultSettings
  }
  locks {
    ...Lock
  }
}`),tx=new Q(`
    query ProfileSettings($id: ID!, $module: String!) {
  profile(id: $id) {
    settings(module: $module)
  }
}
    `),nx=new Q(`
    query ModuleList($deleted: Boolean) {
  modules(deleted: $deleted) {
    key
    name
    description
    builtIn
  }
}
    `),rx=new Q(`
    query ModuleOf($key: String!) {
  module(key: $key) {
    key
    name
    description
    url
    builtIn
    deletedAt
    defaultSettings
    permissions {
      key
      kind
      description
    }
    attributes {
      key
      label
      type
      choices
      administrative
    }
    resourceTypes {
      key
      kind
    }
    locks {
      ...Lock
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`),ix=new Q(`
    query ProtectionDefaults {
  protectionSettings {
    defaultProtections
    defaultBypasses
    autoProtect
  }
  roles(siteWide: true) {
    key
    name
    protections
  }
}
    `),ax=new Q(`
    mutation CreateRole($input: CreateRoleInput!) {
  createRole(input: $input) {
    role {
      key
    }
  }
}
    `),ox=new Q(`
    mutation UpdateRole($key: String!, $input: UpdateRoleInput!, $ifVersion: Int) {
  updateRole(key: $key, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `),sx=new Q(`
    mutation DeleteRole($key: String!) {
  deleteRole(key: $key) {
    id
  }
}
    `),cx=new Q(`
    mutation SetRolePermissions($key: String!, $permissions: [PermissionInput!]!) {
  setRolePermissions(key: $key, permissions: $permissions) {
    __typename
  }
}
    `),lx=new Q(`
    mutation ProtectRole($key: String!, $protections: [Protection!]!) {
  protectRole(key: $key, protections: $protections) {
    __typename
  }
}
    `),ux=new Q(`
    mutation CreateProfile($input: CreateProfileInput!) {
  createProfile(input: $input) {
    profile {
      id
    }
  }
}
    `),dx=new Q(`
    mutation UpdateProfile($id: ID!, $input: UpdateProfileInput!, $ifVersion: Int) {
  updateProfile(id: $id, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `),fx=new Q(`
    mutation DeleteProfile($id: ID!) {
  deleteProfile(id: $id) {
    id
  }
}
    `),px=new Q(`
    mutation RestoreProfile($id: ID!) {
  restoreProfile(id: $id) {
    __typename
  }
}
    `),mx=new Q(`
    mutation SetProfileSettings($profileId: ID!, $module: String!, $values: JSON!) {
  setProfileSettings(profileId: $profileId, module: $module, values: $values) {
    __typename
  }
}
    `),hx=new Q(`
    mutation RegisterModule($input: ModuleManifest!, $onlyIfNew: Boolean) {
  registerModule(input: $input, onlyIfNew: $onlyIfNew) {
    module {
      key
    }
  }
}
    `),gx=new Q(`
    mutation DeleteModule($key: String!) {
  deleteModule(key: $key) {
    id
  }
}
    `),_x=new Q(`
    mutation RestoreModule($key: String!) {
  restoreModule(key: $key) {
    __typename
  }
}
    `),vx=new Q(`
    mutation UpdateProtectionDefaults($input: ProtectionSettingsInput!) {
  updateProtectionSettings(input: $input) {
    __typename
  }
}
    `),yx=new Q(`
    query GroupLocks($id: ID!) {
  group(id: $id) {
    locks {
      ...Lock
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`),bx=new Q(`
    subscription Changes {
  changes {
    cursor
  }
}
    `),xx=new Q(`
    mutation Reauthenticate($password: String, $code: String) {
  reauthenticate(password: $password, code: $code) {
    ok
  }
}
    `),Sx=new Q(`
    query OwnFactors {
  viewer {
    user {
      secondFactors {
        kind
      }
    }
  }
}
    `),Cx=new Q(`
    query HomeSummary($users: Boolean!, $groups: Boolean!, $tenant: ID, $within: ID) {
  viewer {
    modules {
      key
      name
      description
      url
    }
    administers {
      ...GroupName
      tenant {
        id
      }
    }
    permissions(within: $within) {
      ...Grant
    }
    user {
      managedGroups {
        ...GroupName
      }
    }
  }
  permissions {
    key
    description
  }
  users(filter: {groupId: $tenant}) @include(if: $users) {
    totalCount
  }
  waiting: users(filter: {status: PENDING_APPROVAL, groupId: $tenant}) @include(if: $users) {
    totalCount
  }
  joinRequests @include(if: $groups) {
    totalCount
  }
  groups(filter: {manageable: true, within: $tenant}) @include(if: $groups) {
    totalCount
  }
}
    fragment Grant on PermissionGrant {
  key
  level
  sources {
    role
    level
  }
}
fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}`),wx=new Q(`
    query HostsRequiringFactor {
  viewer {
    hostsRequiringSecondFactor {
      id
      name
    }
    user {
      memberships {
        kind
        group {
          id
          tenant {
            id
          }
        }
      }
    }
  }
}
    `),Tx=new Q(`
    query System {
  systemSettings {
    siteName
    registrationOpen
    requireEmailVerification
    requireApproval
    approversHaveEmail
    basePasswordStrength
    viewKeys
    defaultGroup {
      id
      name
    }
    defaultProfile {
      id
    }
  }
}
    `),Ex=new Q(`
    query Templates {
  mailTemplates {
    kind
    subject
    body
    variables
    customised
  }
}
    `),e5=new Q(`
    query Preview($kind: MailKind!, $subject: String, $body: String) {
  previewMailTemplate(kind: $kind, subject: $subject, body: $body) {
    subject
    body
  }
}
    `),t5=new Q(`
    query WebhookList {
  webhooks {
    ...WebhookDetails
  }
}
    fragment WebhookDetails on Webhook {
  id
  url
  description
  actions
  active
  previousSecretUntil
  health {
    retrying
    failed
    failingSince
    lastError
  }
}`),n5=new Q(`
    query WebhookOf($id: ID!) {
  webhook(id: $id) {
    ...WebhookDetails
  }
}
    fragment WebhookDetails on Webhook {
  id
  url
  description
  actions
  active
  previousSecretUntil
  health {
    retrying
    failed
    failingSince
    lastError
  }
}`),r5=new Q(`
    query DeliveriesOf($id: ID!, $state: WebhookDeliveryState, $first: Int, $after: String) {
  webhook(id: $id) {
    deliveries(state: $state, first: $first, after: $after) {
      totalCount
      pageInfo {
        ...Paging
      }
      nodes {
        id
        messageId
        action
        payload
        at
        state
        attempts
        lastStatus
        lastError
        nextAttemptAt
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),i5=new Q(`
    mutation UpdateSystem($input: SystemSettingsInput!) {
  updateSystemSettings(input: $input) {
    __typename
  }
}
    `),a5=new Q(`
    mutation UpdateTemplate($kind: MailKind!, $subject: String!, $body: String!) {
  updateMailTemplate(kind: $kind, subject: $subject, body: $body) {
    __typename
  }
}
    `),o5=new Q(`
    mutation ResetTemplate($kind: MailKind!) {
  resetMailTemplate(kind: $kind) {
    __typename
  }
}
    `),s5=new Q(`
    mutation CreateWebhook($input: CreateWebhookInput!) {
  createWebhook(input: $input) {
    secret
    webhook {
      id
    }
  }
}
    `),c5=new Q(`
    mutation UpdateWebhook($id: ID!, $input: UpdateWebhookInput!) {
  updateWebhook(id: $id, input: $input) {
    __typename
  }
}
    `),l5=new Q(`
    mutation RotateWebhookSecret($id: ID!) {
  rotateWebhookSecret(id: $id) {
    secret
  }
}
    `),u5=new Q(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id) {
    id
  }
}
    `),d5=new Q(`
    mutation PingWebhook($id: ID!) {
  pingWebhook(id: $id) {
    __typename
  }
}
    `),f5=new Q(`
    mutation Redeliver($deliveryId: ID!) {
  redeliverWebhook(deliveryId: $deliveryId) {
    __typename
  }
}
    `),p5=new Q(`
    query UndeliveredMail($first: Int, $after: String) {
  outbox {
    transport
    destination
    undelivered(first: $first, after: $after) {
      totalCount
      pageInfo {
        ...Paging
      }
      nodes {
        id
        to
        subject
        createdAt
        attempts
        lastError
        nextAttemptAt
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),m5=new Q(`
    mutation RetryMail($id: ID!) {
  retryMail(id: $id) {
    __typename
  }
}
    `),h5=new Q(`
    mutation DiscardMail($id: ID!) {
  discardMail(id: $id) {
    id
  }
}
    `),g5=new Q(`
    mutation UnlockAddress($address: String!) {
  unlockAddress(address: $address) {
    __typename
  }
}
    `),_5=new Q(`
    query InvitationList($groupId: ID, $first: Int, $after: String) {
  invitations(groupId: $groupId, first: $first, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      id
      email
      expiresAt
      group {
        id
        name
      }
      roles {
        ...Assignment
      }
      invitedBy {
        displayName
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}`),v5=new Q(`
    query RolesOfGuest($id: ID!) {
  node(id: $id) {
    __typename
    ... on Membership {
      roles {
        ...Assignment
      }
    }
  }
}
    fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}`),y5=new Q(`
    mutation InviteByEmail($input: InviteByEmailInput!) {
  inviteByEmail(input: $input) {
    __typename
  }
}
    `),b5=new Q(`
    mutation ResendInvitation($id: ID!) {
  resendInvitation(id: $id) {
    __typename
  }
}
    `),x5=new Q(`
    mutation RevokeInvitation($id: ID!) {
  revokeInvitation(id: $id) {
    id
  }
}
    `),S5=new Q(`
    mutation CreateTenant($input: CreateTenantInput!) {
  createTenant(input: $input) {
    group {
      id
    }
  }
}
    `),C5=new Q(`
    mutation SetTenantProfile($groupId: ID!, $profileId: ID) {
  setTenantProfile(groupId: $groupId, profileId: $profileId) {
    __typename
  }
}
    `),w5=new Q(`
    mutation SetTenantSuspended($groupId: ID!, $value: Boolean!) {
  setTenantSuspended(groupId: $groupId, value: $value) {
    __typename
  }
}
    `),T5=new Q(`
    mutation DeleteTenant($groupId: ID!, $permanent: Boolean) {
  deleteTenant(groupId: $groupId, permanent: $permanent) {
    id
  }
}
    `),E5=new Q(`
    mutation RestoreTenant($groupId: ID!) {
  restoreTenant(groupId: $groupId) {
    __typename
  }
}
    `),e7=new Q(`
    query UserList($filter: UserFilter, $orderBy: UserOrder, $direction: SortDirection, $first: Int, $after: String) {
  users(
    filter: $filter
    orderBy: $orderBy
    direction: $direction
    first: $first
    after: $after
  ) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      id
      login
      email
      displayName
      status
      service
      superAdmin
      lastSignInAt
      deletedAt
      groups {
        id
        name
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),t7=new Q(`
    query GroupsOfUser($id: ID!) {
  user(id: $id) {
    memberships {
      id
      kind
      state
      expiresAt
      lastInScope
      group {
        ...GroupName
      }
    }
    managedGroups {
      ...GroupName
    }
    reachableGroups {
      ...GroupName
    }
  }
}
    fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}`),n7=new Q(`
    query ScopeOverUsers($ids: [ID!]) {
  users(filter: {ids: $ids}) {
    nodes {
      displayName
      tenant {
        id
        name
      }
      memberships {
        lastInScope
        group {
          id
        }
      }
    }
  }
}
    `),r7=new Q(`
    query RightsOf($id: ID!, $within: ID) {
  user(id: $id) {
    roleAssignments {
      ...Assignment
    }
    permissions(within: $within) {
      ...Grant
    }
    directPermissions {
      ...Grant
    }
  }
}
    fragment Grant on PermissionGrant {
  key
  level
  sources {
    role
    level
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}`),i7=new Q(`
    query AccessOf($id: ID!) {
  user(id: $id) {
    tenant {
      profile {
        modules {
          key
        }
      }
    }
    profile {
      id
      name
      modules {
        key
      }
    }
    modules {
      key
    }
    moduleOverrides {
      allowed
      module {
        key
      }
    }
  }
  modules {
    key
    name
    locks {
      ...Lock
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`),a7=new Q(`
    query ProtectionsOf($id: ID!) {
  protectionSettings {
    defaultProtections
    defaultBypasses
  }
  user(id: $id) {
    protections
    effectiveProtections
    bypasses {
      own
      protections
    }
  }
}
    `),o7=new Q(`
    mutation CreateUser($input: CreateUserInput!) {
  createUser(input: $input) {
    user {
      id
    }
  }
}
    `),s7=new Q(`
    mutation BulkUpdate($ids: [ID!]!, $change: BulkUserChange!) {
  bulkUpdateUsers(ids: $ids, change: $change) {
    results {
      id
      ok
      changed
      problem {
        message
        reason
      }
    }
  }
}
    `),c7=new Q(`
    mutation BanUser($id: ID!, $reason: String) {
  banUser(id: $id, reason: $reason) {
    __typename
  }
}
    `),l7=new Q(`
    mutation UnbanUser($id: ID!) {
  unbanUser(id: $id) {
    __typename
  }
}
    `),u7=new Q(`
    mutation ApproveUser($id: ID!) {
  approveUser(id: $id) {
    __typename
  }
}
    `),d7=new Q(`
    mutation RejectUser($id: ID!) {
  rejectUser(id: $id) {
    id
  }
}
    `),f7=new Q(`
    mutation RestoreUser($id: ID!, $groupId: ID, $login: String, $email: String) {
  restoreUser(id: $id, groupId: $groupId, login: $login, email: $email) {
    __typename
  }
}
    `),p7=new Q(`
    mutation SetSuperAdmin($userId: ID!, $value: Boolean!) {
  setSuperAdmin(userId: $userId, value: $value) {
    __typename
  }
}
    `),m7=new Q(`
    mutation Impersonate($userId: ID!, $reason: String!) {
  impersonate(userId: $userId, reason: $reason, cookie: true) {
    outcome
  }
}
    `),h7=new Q(`
    mutation ChangeGroups($userId: ID!, $add: [ID!], $remove: [ID!], $expiresAt: Time) {
  changeUserGroups(
    userId: $userId
    add: $add
    remove: $remove
    expiresAt: $expiresAt
  ) {
    __typename
  }
}
    `),g7=new Q(`
    mutation ChangeManaged($userId: ID!, $add: [ID!], $remove: [ID!]) {
  changeManagedGroups(userId: $userId, add: $add, remove: $remove) {
    __typename
  }
}
    `),_7=new Q(`
    mutation ChangeReachable($userId: ID!, $add: [ID!], $remove: [ID!]) {
  changeReachableGroups(userId: $userId, add: $add, remove: $remove) {
    __typename
  }
}
    `),v7=new Q(`
    mutation ChangeRoles($userId: ID!, $add: [String!], $remove: [String!], $expiresAt: Time, $within: ID) {
  changeUserRoles(
    userId: $userId
    within: $within
    add: $add
    remove: $remove
    expiresAt: $expiresAt
  ) {
    __typename
  }
}
    `),y7=new Q(`
    mutation SetUserPermissions($userId: ID!, $permissions: [PermissionInput!]!) {
  setUserPermissions(userId: $userId, permissions: $permissions) {
    __typename
  }
}
    `),b7=new Q(`
    mutation SetClearance($userId: ID!, $input: ClearanceInput!) {
  setUserClearance(userId: $userId, input: $input) {
    __typename
  }
}
    `),x7=new Q(`
    mutation SetProfile($userId: ID!, $profileId: ID!) {
  setUserProfile(userId: $userId, profileId: $profileId) {
    __typename
  }
}
    `),S7=new Q(`
    mutation ClearProfile($userId: ID!) {
  clearUserProfile(userId: $userId) {
    __typename
  }
}
    `),C7=new Q(`
    mutation SetModuleAccess($userId: ID!, $module: String!, $access: ModuleAccess!) {
  setUserModuleAccess(userId: $userId, module: $module, access: $access) {
    __typename
  }
}
    `),w7=new Q(`
    mutation ProtectUser($userId: ID!, $protections: [Protection!]) {
  protectUser(userId: $userId, protections: $protections) {
    __typename
  }
}
    `),T7=new Q(`
    mutation SetBypasses($userId: ID!, $bypasses: [Protection!]!) {
  setUserBypasses(userId: $userId, bypasses: $bypasses) {
    __typename
  }
}
    `),E7=new Q(`
    mutation ResetBypasses($userId: ID!) {
  resetUserBypasses(userId: $userId) {
    __typename
  }
}
    `),e9=new Q(`
    query ImportJob($id: ID!, $first: Int, $offset: Int) {
  importJob(id: $id) {
    rowsDone
    rowsTotal
    report {
      applied
      created
      updated
      unchanged
      problemCount
      notes
      problems(first: $first, offset: $offset) {
        line
        column
        problem {
          message
          reason
        }
      }
    }
  }
}
    `),t9=new Q(`
    mutation ImportUsers($file: Upload!, $dryRun: Boolean, $createGroups: Boolean, $sendMail: Boolean, $encoding: String, $sheet: String, $dateOrder: DateOrder) {
  importUsers(
    file: $file
    dryRun: $dryRun
    createGroups: $createGroups
    sendMail: $sendMail
    encoding: $encoding
    sheet: $sheet
    dateOrder: $dateOrder
  ) {
    id
  }
}
    `);function n9(e){let t=e.replace(/([a-z])([A-Z])/g,`$1 $2`).replaceAll(`_`,` `).toLowerCase().replace(/\b(api|scim|saml|ldap|dn)\b/g,e=>e.toUpperCase()).replace(/\bsign in policy\b/,`sign-in policy`).replace(/\bby email\b/,`by e-mail`);return t.charAt(0).toUpperCase()+t.slice(1)}var r9={email:`E-mail`,pendingEmail:`Unconfirmed new e-mail`,emailVerified:`E-mail confirmed`,url:`Address`,locale:`Language`,expiresAt:`End`,basePasswordStrength:`Password strictness`,joinPolicy:`Joining`,givesReach:`Members can find each other`,autoJoin:`Every new account joins`,autoProtect:`Every new account is protected`,contentKeys:`Keys`,moduleOverrides:`Exceptions for modules`,managedGroups:`Manages`,reachableGroups:`Can also share with`,identities:`Linked accounts`,superAdmin:`Super-admin`,feedUrl:`Feed addresses`,scim:`SCIM data`,isTenant:`Tenant`,providers:`Provider`,domains:`Domain`,active:`Switched on`,createUsers:`Creates accounts`,asksSecondFactor:`Asks for a second factor`,trustEmail:`Trusted with verified addresses`,secondFactor:`Who must have a second factor`,providerOnly:`Only through a provider`,vouched:`Vouched for`,oidc:`OpenID Connect`,caCertificate:`Certificate authority`,metadataUrl:`Metadata address`,emailAttribute:`E-mail attribute`,syncEveryMinutes:`Minutes between runs`,syncMaxBanPercent:`Most bans without approval, in percent`,sync:`Synchronisation`,approveBans:`Bans approved`,bindDn:`Service account`,bindPassword:`Service account’s password`,administratorEmail:`The administrator’s e-mail`},i9=e=>r9[s9(r9,e)??``]??n9(e);function a9(e,t,n=`${t}s`){return`${e.toLocaleString(`en`)} ${e===1?t:n}`}function o9(e){return Object.keys(e).map(t=>({value:t,label:e[t]}))}function s9(e,t){return t!==void 0&&Object.hasOwn(e,t)?t:void 0}var c9={NONE:`None`,READ_ONLY:`See`,EDIT_ONLY:`Edit`,CREATE_AND_EDIT:`Create and edit`,FULL_CONTROL:`Full control`},l9={ACTIVE:`Active`,PENDING_APPROVAL:`Awaits approval`,PENDING_VERIFICATION:`Unconfirmed`,BANNED:`Banned`},u9={ACTIVE:`green`,BANNED:`red`,PENDING_APPROVAL:`yellow`,PENDING_VERIFICATION:`gray`},d9={CLOSED:`Closed`,INVITE_ONLY:`By invitation`,MODERATED:`On request`,OPEN:`Open to all`},f9={LOGIN:`Changing the login`,EMAIL:`Changing the e-mail address`,PASSWORD:`Setting the password`,STATUS:`Banning and approving`,ROLES:`Changing roles and rights`,DELETION:`Deleting`,IDENTITIES:`Changing linked accounts`,ALL_EDITS:`Every other edit`},p9=[`public`,`user`,`member`,`member`,`member`,`executive`,`executive`,`executive`,`executive`,`executive`].map((e,t)=>({value:String(t),label:`${t} (${e})`})),m9={OIDC:`OpenID Connect`,SAML:`SAML`,LDAP:`LDAP`},h9={OPTIONAL:`Nobody`,ADMINISTRATORS:`Administrators`,EVERYBODY:`Everybody`},g9={ACTIVE:`Joined`,REQUESTED:`Asked to join`,INVITED:`Invited`},_9={...c9,...f9,...d9},v9=e=>`“${_9[e]??n9(e)}”`,y9=[[/context deadline exceeded|i\/o timeout|Client\.Timeout|handshake timeout/,`No answer came in time.`],[/connection refused/,`The other server refused the connection.`],[/no such host/,`No server has that name.`],[/connection reset|broken pipe|closed idle connection|\bEOF$/m,`The other server broke off the connection.`],[/\b(x509|tls): /,`No secure connection could be made. The other server’s certificate may be the cause.`],[/not public.* --provider-allow/,`That address is in a private network. Only this site’s operator can allow it.`],[/plain http.* --provider-allow/,`The address must begin with https://.`],[/binding as the bind-dn.*Result Code 49\b/,`The server refuses the service account’s DN or password.`],[/ --[a-z]+-[a-z]/,`This site is not set up for that. Its administrator can change this.`]],b9=/("(?:[^"\\]|\\.)*")/;function x9(e,t){return e.replace(/\bat ([A-Z_]+)\b/g,(e,t)=>s9(c9,t)?`at the level ${v9(t)}`:e).replace(/(?<=\bprotection )[A-Z_]+\b|\b(INVITE_ONLY|MODERATED|ADMINISTRATOR)\b/g,v9).replace(/\bportal\.((?:change|delete)Own\w+)/g,(e,t)=>v9(t)).replace(/\b(providerOnly|clientSecret|bindPassword)\b/g,e=>`“${i9(e)}”`).replace(/\b(user|group)-(base|filter)\b/g,`$1 $2`).replace(/\bgroup_\d+\/(?=[A-Za-z])/g,``).replace(/, or remove all their groups, .+ in the same call/,`, or move them out of their only group`).replace(/ \(max-[a-z-]+\)/,``).replace(/\b([Tt])h(?:e|is) caller('s)?/g,(e,n,r)=>t?t+(r??``):(n===`T`?`Your`:`your`)+(r?``:` account`))}var S9=e=>y9.find(([t])=>t.test(e))?.[1];function C9({message:e=``,reason:t,retryAfter:n},r){if(n)return`There have been too many attempts. Try again in ${n<60?a9(n,`second`):n<=7200?a9(Math.ceil(n/60),`minute`):a9(Math.ceil(n/3600),`hour`)}.`;let i=(t??e).replace(/^(?!the )[a-z][A-Za-z]*(?= (?:is|has|must|cannot|contains|would) )/,i9).split(b9);return S9(i.filter((e,t)=>t%2==0).join(`
`))||i.map((e,t)=>t%2?e:x9(e,r)).join(``).replace(/^the /,`The `)}var w9=class e extends Error{details;constructor(e,t={}){super(e),this.details=t}static from(t){return t instanceof e?t:new e(t instanceof Error?t.message:String(t))}},T9={onBlocked:()=>{},onReauthRequired:()=>Promise.resolve(!1)},E9={};function eS(){throw new w9(`The server cannot be reached. Check your connection and try again.`)}function tS(e,t){let n=Object.entries(t).filter(e=>e[1]instanceof File),r=r4({query:e,variables:{...t,...Object.fromEntries(n.map(([e])=>[e,null]))}});if(n.length===0)return new Blob([r],{type:`application/json`});let i=new FormData;return i.set(`operations`,r),i.set(`map`,JSON.stringify(Object.fromEntries(n.map(([e],t)=>[t,[`variables.${e}`]])))),n.forEach(([,e],t)=>i.set(String(t),e)),i}async function nS(e,t){let n=e.toString()===d3.toString(),r=(n,r)=>fetch(`/graphql`,{method:`POST`,credentials:n,headers:{accept:`application/json`,...r},body:tS(e.toString(),t)}).then(async e=>n4(await e.text())).catch(eS),i=await r(`same-origin`,n?{}:E9),{data:a,errors:o}=e.toString()===u3.toString()&&i.errors?.[0]?.extensions?.code===`FORBIDDEN`?await r(`omit`):i,s=o?.[0];if(!s)return a??eS();throw(s.extensions?.code===`UNAUTHENTICATED`||s.extensions?.rule===`SECOND_FACTOR_SETUP_REQUIRED`)&&T9.onBlocked(),new w9(C9({message:s.message,...s.extensions}),s.extensions)}async function rS(e,t){let n=()=>nS(e,t);try{return await n()}catch(e){if(w9.from(e).details.rule===`FRESH_SIGN_IN`&&await T9.onReauthRequired())return n();throw e}}async function iS(e){let t=await fetch(e,{headers:E9}).catch(eS);if(t.ok)return t.blob().catch(eS);throw t.headers.get(`content-type`)?.startsWith(`text/plain`)?new w9(C9({message:(await t.text()).trim()})):eS()}function aS(e){if(e==null)throw new w9(`The server gave no answer.`);return e}var oS=new Set;async function sS(){await Promise.all([...oS].map(e=>e()))}function cS(e,t){let n=lS(e,t);return n.loading?{loading:!0}:n}function lS(e,t){let n=t&&JSON.stringify(t),[r,i]=S.useState({});return S.useEffect(()=>{if(!n)return;let t=Promise.resolve(),r=!1,a=async()=>{if(r=!1,!oS.has(o))return;let t=await nS(e,JSON.parse(n)).then(e=>({data:e,failure:void 0}),e=>{let t=w9.from(e);return t.details.code===`FORBIDDEN`?{data:void 0,failure:t}:{failure:t}});oS.has(o)&&hl.flushSync(()=>i(e=>({data:e.key===n?e.data:void 0,...t,key:n})))},o=()=>(r||(t=t.then(a)),r=!0,t);return oS.add(o),o(),()=>void oS.delete(o)},[e,n]),n?{data:r.data,failure:r.key===n?r.failure:void 0,loading:r.key!==n}:{loading:!1}}function uS(e){S.useEffect(()=>{if(e===null)return;let t=setInterval(()=>void(document.hidden||sS()),e);return()=>clearInterval(t)},[e])}var dS=`/assets/icon-CljPKUg2.svg`;function fS(e){let t=document.querySelector(`meta[name="${e}"]`)?.content??``;return t.startsWith(`{{`)?``:t}var pS={styleNonce:fS(`style-nonce`),problem:fS(`problem`)},mS=S.createContext({siteName:`Bailiwick`,registrationOpen:!1,passkeysAvailable:!0,providers:[],password:!0}),hS=S.createContext(null),gS=()=>S.use(mS),_S=()=>aS(S.use(hS)),vS={outline:{xmlns:`http://www.w3.org/2000/svg`,width:24,height:24,viewBox:`0 0 24 24`,fill:`none`,stroke:`currentColor`,strokeWidth:2,strokeLinecap:`round`,strokeLinejoin:`round`},filled:{xmlns:`http://www.w3.org/2000/svg`,width:24,height:24,viewBox:`0 0 24 24`,fill:`currentColor`,stroke:`none`}},yS=(e,t,n,r)=>{let i=S.forwardRef(({color:n=`currentColor`,size:i=24,stroke:a=2,title:o,className:s,children:c,...l},u)=>S.createElement(`svg`,{ref:u,...vS[e],width:i,height:i,className:[`tabler-icon`,`tabler-icon-${t}`,s].filter(Boolean).join(` `),...e===`filled`?{fill:n}:{strokeWidth:a,stroke:n},...l},[o&&S.createElement(`title`,{key:`svg-title`},o),...r.map(([e,t])=>S.createElement(e,t)),...Array.isArray(c)?c:[c]]));return i.displayName=`${n}`,i},bS=yS(`outline`,`alert-circle`,`AlertCircle`,[[`path`,{d:`M3 12a9 9 0 1 0 18 0a9 9 0 0 0 -18 0`,key:`svg-0`}],[`path`,{d:`M12 8v4`,key:`svg-1`}],[`path`,{d:`M12 16h.01`,key:`svg-2`}]]),xS=yS(`outline`,`alert-triangle`,`AlertTriangle`,[[`path`,{d:`M12 9v4`,key:`svg-0`}],[`path`,{d:`M10.363 3.591l-8.106 13.534a1.914 1.914 0 0 0 1.636 2.871h16.214a1.914 1.914 0 0 0 1.636 -2.87l-8.106 -13.536a1.914 1.914 0 0 0 -3.274 0`,key:`svg-1`}],[`path`,{d:`M12 16h.01`,key:`svg-2`}]]),SS=yS(`outline`,`chevron-down`,`ChevronDown`,[[`path`,{d:`M6 9l6 6l6 -6`,key:`svg-0`}]]),CS=yS(`outline`,`fingerprint`,`Fingerprint`,[[`path`,{d:`M18.9 7a8 8 0 0 1 1.1 5v1a6 6 0 0 0 .8 3`,key:`svg-0`}],[`path`,{d:`M8 11a4 4 0 0 1 8 0v1a10 10 0 0 0 2 6`,key:`svg-1`}],[`path`,{d:`M12 11v2a14 14 0 0 0 2.5 8`,key:`svg-2`}],[`path`,{d:`M8 15a18 18 0 0 0 1.8 6`,key:`svg-3`}],[`path`,{d:`M4.9 19a22 22 0 0 1 -.9 -7v-1a8 8 0 0 1 12 -6.95`,key:`svg-4`}]]),wS=yS(`outline`,`lock`,`Lock`,[[`path`,{d:`M5 13a2 2 0 0 1 2 -2h10a2 2 0 0 1 2 2v6a2 2 0 0 1 -2 2h-10a2 2 0 0 1 -2 -2v-6`,key:`svg-0`}],[`path`,{d:`M11 16a1 1 0 1 0 2 0a1 1 0 0 0 -2 0`,key:`svg-1`}],[`path`,{d:`M8 11v-4a4 4 0 1 1 8 0v4`,key:`svg-2`}]]),TS=yS(`outline`,`shield-check`,`ShieldCheck`,[[`path`,{d:`M11.46 20.846a12 12 0 0 1 -7.96 -14.846a12 12 0 0 0 8.5 -3a12 12 0 0 0 8.5 3a12 12 0 0 1 -.09 7.06`,key:`svg-0`}],[`path`,{d:`M15 19l2 2l4 -4`,key:`svg-1`}]]);function ES(){return U.jsx(b_,{p:`xl`,"aria-busy":!0,children:U.jsx(wp,{size:`sm`,role:`img`,"aria-label":`Loading`})})}function eC({title:e,children:t}){return U.jsx(bh,{color:`red`,title:e,icon:U.jsx(bS,{"aria-hidden":!0}),children:t})}function tC({title:e,children:t}){return U.jsx(bh,{color:`yellow`,role:`note`,title:e,icon:U.jsx(xS,{"aria-hidden":!0}),children:t})}function nC({failure:e}){return U.jsx(eC,{title:`This could not be loaded`,children:U.jsxs(ey,{gap:`xs`,align:`start`,children:[e?.message,U.jsx(v_,{variant:`default`,size:`xs`,onClick:()=>void sS(),children:`Try again`})]})})}function rC({query:e,children:t}){return!e.data&&!e.failure?U.jsx(ES,{}):U.jsxs(ey,{"aria-busy":e.loading,className:`result`,children:[e.failure&&U.jsx(nC,{failure:e.failure}),e.data&&t(e.data)]})}function iC({children:e}){return U.jsx(Th,{c:`dimmed`,size:`sm`,ta:`center`,p:`lg`,bg:`var(--canvas)`,bdrs:`md`,children:e})}function aC({children:e,visibleFrom:t}){return U.jsx(Th,{component:`span`,display:`block`,c:`dimmed`,size:`xs`,fw:400,visibleFrom:t,children:e})}function oC({children:e}){return U.jsxs(aC,{children:[U.jsx(wS,{size:13,role:`img`,"aria-label":`Locked:`,style:{verticalAlign:-2,marginRight:4}}),e]})}var sC=class extends S.Component{state={broken:!1};static getDerivedStateFromError(){return{broken:!0}}render(){return this.state.broken?U.jsx(b_,{p:`xl`,children:U.jsx(eC,{title:`This page could not be shown`,children:U.jsx(v_,{variant:`default`,size:`xs`,onClick:()=>location.reload(),children:`Load it again`})})}):this.props.children}};function cC(e){let{siteName:t}=gS();S.useEffect(()=>{document.title=`${e} · ${t}`},[e,t])}function lC({title:e,description:t,footer:n,children:r}){return cC(e),U.jsxs(ey,{component:`main`,maw:`27rem`,mx:`auto`,px:`md`,pt:`10vh`,pb:`xl`,children:[U.jsxs(mm,{justify:`center`,gap:`xs`,wrap:`nowrap`,children:[U.jsx(`img`,{src:dS,alt:``,width:32,height:32}),U.jsx(Th,{fw:650,size:`lg`,children:gS().siteName})]}),U.jsxs(ey,{className:`panel`,p:`xl`,children:[U.jsxs(`div`,{"aria-live":`polite`,children:[U.jsx(sy,{order:1,size:`1.35rem`,children:e}),t&&U.jsx(Th,{c:`dimmed`,size:`sm`,mt:4,children:t})]}),r]}),n&&U.jsx(mm,{justify:`center`,children:n})]})}var uC=U.jsx(tg,{component:x2,href:`/`,children:`Back to sign-in`}),dC=U.jsx(v_,{component:x2,href:`/`,children:`Continue`});function fC(){return U.jsxs(lC,{title:`That did not work`,children:[U.jsx(eC,{children:pS.problem}),dC]})}function pC(){let e=[],t=0,n=new Set,r=t=>{e=t,n.forEach(e=>e())},i=e=>(n.add(e),()=>n.delete(e));return{add(n){let i=++t;return r([...e,{...n,id:i}]),()=>r(e.filter(e=>e.id!==i))},clear:()=>r([]),useItems:()=>S.useSyncExternalStore(i,()=>e)}}var mC=pC(),hC=S.createContext(null);function gC(e,t,n){let r=function(){let e=document.activeElement?.closest(`[role=menu]`)?.getAttribute(`aria-labelledby`);return e?document.getElementById(e):document.activeElement}(),i=mC.add({title:e,body:t,close:()=>{i(),n?.(),setTimeout(()=>{r?.isConnected&&r.closest(`[role=dialog]`)?r.focus():document.querySelector(`[role=dialog]`)||(r?.isConnected?r:document.querySelector(`main`))?.focus()})}})}var _C=()=>aS(S.use(hC)).close;function vC(){return U.jsx(v_,{onClick:_C(),children:`Done`})}function yC({href:e,children:t}){let n=S.use(hC);return U.jsx(tg,{component:x2,href:e,fw:500,onClick:n?.close,children:t})}function bC({title:e,breadcrumbs:t,description:n,badges:r,actions:i,children:a}){return cC(e),U.jsxs(ey,{children:[U.jsxs(mm,{justify:`space-between`,align:`end`,gap:`sm`,children:[U.jsxs(q,{flex:`1 1 16rem`,miw:0,children:[t&&U.jsx(`nav`,{"aria-label":`Breadcrumbs`,children:U.jsx(l_,{mb:6,separatorMargin:6,styles:{root:{rowGap:6},breadcrumb:{whiteSpace:`normal`}},children:t.map(([e,t])=>U.jsx(tg,{component:x2,href:t,lh:`1.5rem`,children:e},t))})}),U.jsxs(mm,{gap:`xs`,children:[U.jsx(sy,{order:1,children:e}),r]}),n&&U.jsx(Th,{c:`dimmed`,size:`sm`,mt:2,children:n})]}),i&&U.jsx(mm,{gap:`xs`,children:i})]}),a]})}function xC({noun:e=`page`}){return U.jsx(bC,{title:`Not found`,children:U.jsx(CC,{children:U.jsxs(iC,{children:[`There is no such `,e,`, or it is not yours to see. `,U.jsx(yC,{href:`/`,children:`Go to the front page`})]})})})}function SC({query:e,pick:t,noun:n,children:r}){return e.failure&&!e.data?U.jsx(bC,{title:`Not available`,children:U.jsx(nC,{failure:e.failure})}):U.jsx(rC,{query:e,children:e=>{let i=t(e);return i?r(i):U.jsx(xC,{noun:n})}})}function CC({children:e}){return U.jsx(ey,{className:`panel`,children:e})}function wC({title:e,description:t,actions:n,children:r}){let i=S.useId();return U.jsxs(ey,{component:`section`,className:`panel`,"aria-labelledby":i,children:[U.jsxs(mm,{justify:`space-between`,align:`start`,gap:`xs`,children:[U.jsxs(q,{flex:`1 1 14rem`,children:[U.jsx(sy,{order:2,id:i,children:e}),t&&U.jsx(Th,{c:`dimmed`,size:`sm`,children:t})]}),n&&U.jsx(mm,{gap:`xs`,children:n})]}),r]})}function TC({links:e}){return U.jsx(`nav`,{className:`tabs`,"aria-label":`Sections`,children:e.map(({label:e,href:t,current:n})=>U.jsx(x2,{href:t,"aria-current":n?`page`:void 0,children:e},t))})}function EC({base:e,current:t=``,tabs:n}){let r=n.filter(e=>e!==!1),i=r.find(e=>e.path===t);return U.jsxs(U.Fragment,{children:[U.jsx(TC,{links:r.map(t=>({label:t.label,href:t.path?`${e}/${t.path}`:e,current:t===i}))}),U.jsx(ey,{children:i?i.body:U.jsx(iC,{children:`There is no such section, or it is not yours to see.`})},t)]})}function ew({base:e,label:t,inBin:n}){return U.jsx(TC,{links:[{label:t,href:e,current:!n},{label:`Recycle bin`,href:`${e}?bin=1`,current:n}]})}function tw({items:e}){return U.jsx(`dl`,{className:`facts`,children:Object.entries(e).map(([e,t])=>U.jsxs(`div`,{children:[U.jsx(`dt`,{children:e}),U.jsx(`dd`,{children:t??`—`})]},e))})}var nw=e=>`/roles/${e.replace(`/`,`:`)}`,rw=e=>e.replace(`:`,`/`);function iw(e){switch(e.__typename){case`User`:return[e.displayName,`/users/${e.id}`];case`Group`:return[e.name,`/groups/${e.id}`];case`Role`:return[e.name,nw(e.key)];case`Profile`:return[e.name,`/profiles/${e.id}`];case`Module`:return[e.name,`/modules/${e.key}`];case`Resource`:return[e.title,`/resources/${e.id}`];default:return[`A log entry`,`/log/${e.id}`]}}function aw(e){let t=e.split(`_`)[0]??``;return t===`system`?`The system`:`A ${t} that is gone, or that you do not see`}function ow(e){let{data:t}=cS(o3,e?{id:e}:null);return t&&(t.node?iw(t.node)[0]:t.contact?.displayName??null)}function sw({id:e}){let t=ow(e);return t===void 0?U.jsx(`span`,{"aria-busy":!0,children:`…`}):t??aw(e)}function cw({roleKey:e}){let{data:t}=cS(s3,{key:e});return t?t.role?.name??e:U.jsx(`span`,{"aria-busy":!0,children:`…`})}function lw({children:e}){return e.split(/\b((?:user|group)_\d+)\b/).map((e,t)=>t%2?U.jsx(sw,{id:e},t):e)}function uw({colour:e,children:t}){return U.jsx(a_,{component:`span`,color:e,ml:6,children:t})}function dw({person:e}){if(!e)return`Somebody who is gone, or whom you do not see`;if(!e.user)return e.displayName;let{status:t,deletedAt:n}=e.user;return U.jsxs(U.Fragment,{children:[U.jsx(yC,{href:`/users/${e.userId}`,children:e.displayName}),n?U.jsx(uw,{colour:`gray`,children:`Deleted`}):t!==`ACTIVE`&&U.jsx(uw,{colour:u9[t],children:l9[t]})]})}function fw({group:e}){let t=_S().areas.includes(`GROUPS`);return U.jsxs(U.Fragment,{children:[U.jsx(yC,{href:`${t?`/groups`:`/my-groups`}/${e.id}`,children:e.name}),e.deletedAt&&U.jsx(uw,{colour:`gray`,children:`Deleted`})]})}var pw=e=>e.ancestors.map(({name:e})=>e).join(` / `),mw=500,hw=S.createContext(!1);function gw(e){let t=JSON.stringify(e),[n]=R(t,mw);return n!==t}function _w({lock:e,onClick:t,...n}){let[r,i]=S.useState(!1),a=S.use(hw),o=e!==void 0||r,s=async()=>{let e=t();e instanceof Promise&&(i(!0),await e.finally(()=>i(!1)))};return U.jsx(hv,{label:e,disabled:!e,events:{hover:!0,focus:!0,touch:!0},children:U.jsx(v_,{variant:`default`,...n,"data-disabled":o||void 0,"aria-disabled":o||a,"aria-busy":r,"aria-description":e,onClick:({detail:e})=>void(o||a||e>1||s())})})}function vw({rowLabel:e,children:t,...n}){return U.jsx(_w,{size:`compact-sm`,fz:`xs`,"aria-label":`${t} ${e}`,...n,children:t})}function yw({busy:e,pristine:t,danger:n,ref:r,children:i}){let a=e||t;return U.jsx(v_,{ref:r,type:a?`button`:`submit`,color:n?`red`:void 0,"data-disabled":a||void 0,"aria-disabled":a,children:i})}function bw({label:e=`Actions`,choices:t}){return U.jsxs(s0,{width:280,returnFocus:!0,children:[U.jsx(s0.Target,{children:U.jsx(v_,{variant:`default`,rightSection:U.jsx(SS,{size:16,"aria-hidden":!0}),children:e})}),U.jsx(s0.Dropdown,{children:t.filter(e=>e!==!1).map(({label:e,lock:t,danger:n,run:r})=>U.jsxs(s0.Item,{c:t?`dimmed`:n?`var(--mantine-color-error)`:void 0,"aria-disabled":t!==void 0,closeMenuOnClick:!t,style:t?{cursor:`not-allowed`}:void 0,onClick:t?void 0:()=>void r(),children:[e,t&&U.jsx(oC,{children:U.jsx(lw,{children:t})})]},e))})]})}var xw={success:`green`,warning:`yellow`,failure:`red`},Sw=pC();function Cw(e,t=`success`){Sw.clear(),setTimeout(Sw.add({text:e,colour:xw[t]}),t===`success`?4e3:1e4)}async function ww(e,t){try{await e(),await sS(),t&&Cw(t)}catch(e){Cw(w9.from(e).message,`failure`),await sS()}}function Tw(){return U.jsx(ey,{className:`toasts`,gap:`xs`,role:`status`,children:Sw.useItems().map(({id:e,text:t,colour:n})=>U.jsx(m0,{color:n,title:t,withCloseButton:!1,withBorder:!0,role:`none`},e))})}var Ew=e=>JSON.stringify(Array.isArray(e)?e.toSorted():e),eT=(e,t)=>Ew(e)===Ew(t),tT=new w9(`Somebody else changed this while you were editing.`,{rule:`STALE_VERSION`});function nT(e,t){let[{edits:n,base:r},i]=S.useState({edits:{}}),[a,o]=S.useState(),[s,c]=S.useState(!1),l=S.useRef(e);S.useLayoutEffect(()=>{l.current=e});let u={...e,...n},d=Object.keys(n).filter(t=>!eT(n[t],e[t])),f=(e,t)=>e in n&&!eT(t[e],r?.values[e])&&!eT(t[e],n[e]),p=a?.details.rule===`STALE_VERSION`,m=p?void 0:Object.keys(e).find(e=>e===a?.details.field);function h(n,r){i(i=>({edits:{...i.edits,[n]:r},base:i.base??{values:e,version:t}})),n===m&&o(void 0)}function g(t){if(t===m)return a?.message;if(p&&f(t,e))return typeof e[t]==`string`?`Somebody else has made this “${e[t]}”.`:`Somebody else has changed this.`}let _=(e,{lock:t,hint:n}={})=>({name:e,error:g(e),disabled:t!==void 0,description:t?U.jsx(oC,{children:t}):n});return{values:u,changed:Object.fromEntries(d.map(e=>[e,n[e]])),dirty:d.length>0,version:r?.version??t,busy:s,stale:p,failure:a,formError:p||m?void 0:a?.message,set:h,errorAt:g,text:(e,t)=>({..._(e,t),"aria-invalid":g(e)!==void 0,value:u[e],onChange:t=>h(e,t.currentTarget.value)}),pick:(e,t)=>({..._(e,t),value:u[e],onChange:t=>h(e,t)}),check:(e,t)=>({..._(e,t),checked:u[e],onChange:t=>h(e,t.currentTarget.checked)}),multi:(e,t)=>({..._(e,t),value:u[e],onChange:t=>h(e,t)}),discard:()=>{i({edits:{}}),o(void 0)},rebase:()=>{i({edits:n,base:{values:e,version:t}}),o(void 0)},throwIfStale:async()=>{if(t===void 0&&(await sS(),d.some(e=>f(e,l.current))))throw tT},attempt:async e=>{c(!0),o(void 0);let t=await Promise.resolve().then(e).then(()=>void 0,e=>w9.from(e));return await sS(),c(!1),o(t),t||i(e=>({edits:Object.fromEntries(Object.entries(e.edits).filter(([t])=>e.edits[t]!==n[t]))})),!t}}}function rT(e){return Object.fromEntries(Object.entries(e).map(([e,t])=>[e,t===``?null:t]))}function iT(e,...t){return n=>{let{message:r,details:i}=w9.from(n);throw new w9(r,t.includes(i.field??``)?{...i,field:e}:i)}}function aT(e,t){if(!e)throw new w9(`Choose one from the list.`,{field:t});return e}function oT(e){return Object.fromEntries(Object.entries(e).map(([e,t])=>[e,t??``]))}function sT(e,t=e){return{add:t.filter(t=>!e.includes(t)),remove:e.filter(e=>!t.includes(e))}}function cT(e,t,n){gC(e,U.jsx(uT,{text:t,...n}))}function lT(e,t){if(!e)return t();cT(e.title,e.text,{...e,submit:()=>void t()})}function uT({text:e,submitLabel:t,cancelLabel:n=`Cancel`,danger:r=!0,submit:i,successMessage:a}){let o=nT({}),s=_C(),c=async()=>{let e=i();e instanceof Promise&&!await o.attempt(()=>e)||(s(),a&&Cw(a))};return U.jsx(`form`,{"aria-busy":o.busy,onSubmit:e=>{e.preventDefault(),o.busy||c()},children:U.jsxs(ey,{children:[U.jsx(Th,{component:`div`,size:`sm`,children:e}),o.failure&&U.jsx(eC,{children:o.failure.message}),U.jsxs(mm,{justify:`end`,gap:`xs`,children:[U.jsx(v_,{variant:`default`,onClick:s,children:n}),U.jsx(yw,{busy:o.busy,danger:r,children:t})]})]})})}var dT=new Set,fT={title:`Discard your edits?`,text:`What you have changed here is not saved.`,submitLabel:`Discard`,cancelLabel:`Keep editing`};function pT(e,t,n=fT){let r=S.use(hC),i=S.useEffectEvent(t);S.useEffect(()=>{if(!e)return;let t={dialog:r,question:n,discard:()=>i()};return dT.add(t),()=>void dT.delete(t)},[e,r,n])}var mT=()=>dT.size>0;function hT(e=[...dT]){for(let t of e)dT.delete(t),t.discard()}function gT(e,t){let n=[...dT].filter(e=>e.question&&(!t||e.dialog===t));lT(n.at(-1)?.question,()=>{hT(n),e()})}addEventListener(`beforeunload`,e=>{mT()&&e.preventDefault()});function _T({form:e,submit:t,onDone:n,loss:r,children:i,buttons:a}){let o=S.useRef(null);return S.useEffect(()=>{if(!e.failure)return;let t=e.stale?null:o.current?.querySelector(`[aria-invalid=true]`);t?t.focus():o.current?.querySelector(`[role=alert]`)?.scrollIntoView({block:`center`})},[e.failure,e.stale]),U.jsx(`form`,{ref:o,"aria-busy":e.busy,onSubmit:i=>{i.preventDefault(),i.stopPropagation(),e.busy||lT(r,()=>e.attempt(t).then(e=>e&&n?.()))},children:U.jsxs(ey,{children:[i,e.formError&&U.jsx(eC,{children:e.formError}),e.stale&&U.jsxs(bh,{color:`yellow`,title:`Somebody else changed this while you were editing`,icon:U.jsx(xS,{"aria-hidden":!0}),children:[`Nothing was overwritten. The fields that you left alone now show their changes.`,U.jsxs(mm,{gap:`xs`,mt:`xs`,children:[U.jsx(v_,{size:`xs`,variant:`default`,onClick:e.rebase,children:`Keep my edits`}),U.jsx(v_,{size:`xs`,variant:`default`,onClick:e.discard,children:`Drop my edits`})]})]}),a]})})}function vT({form:e,save:t,lock:n,loss:r,noEffect:i,children:a}){return pT(e.dirty,e.discard),U.jsxs(_T,{form:e,loss:r,submit:()=>e.throwIfStale().then(t),onDone:()=>i?Cw(`Stored, but not all of it has an effect yet.`,`warning`):Cw(`Saved.`),buttons:!n&&U.jsxs(mm,{gap:`xs`,className:`save-bar`,"data-dirty":e.dirty||void 0,children:[U.jsx(yw,{busy:e.busy,pristine:!e.dirty,children:`Save`}),e.dirty&&U.jsx(v_,{variant:`default`,onClick:e.discard,children:`Discard`})]}),children:[n&&U.jsx(oC,{children:n}),U.jsx(ey,{renderRoot:e=>U.jsx(`fieldset`,{...e,disabled:n!==void 0}),className:`fieldset-reset`,children:a}),i&&U.jsx(tC,{title:`No effect yet`,children:i})]})}function yT({submitLabel:e,danger:t,successMessage:n,...r}){let{form:i}=r,a=_C();return pT(i.dirty,a,i.busy?null:fT),U.jsx(_T,{...r,onDone:()=>{a(),n&&Cw(n)},buttons:U.jsxs(mm,{justify:`end`,gap:`xs`,children:[U.jsx(v_,{variant:`default`,onClick:a,children:`Cancel`}),U.jsx(yw,{busy:i.busy,danger:t,children:e})]})})}function bT(){let e=cS(b3,{}).data?.outbox;return e?.transport===`FOLDER`?`No mail server is set up, so mail is only written into ${e.destination??`a folder on the server`}.`:e?.failing?`The mail server has not taken some earlier mail, so this may not arrive soon.`:void 0}function xT(){let e=bT();return e&&U.jsx(tC,{children:e})}function ST(){let e=bT();return t=>ww(async()=>{await t(),Cw(e??`A link is on its way.`,e?`warning`:`success`)})}function CT(e){let t=new URLSearchParams(location.search);for(let[n,r]of Object.entries(e))r?t.set(n,r):t.delete(n);return location.pathname+(t.size?`?${t.toString()}`:``)}function wT(e){Ty(CT({...e,after:void 0}),{replace:!0})}function TT(){return h2(),Object.fromEntries(new URLSearchParams(location.search))}function ET(e=`/`){return hT(),location.assign(e),new Promise(()=>{})}var eE=(e=!1,t=`/`)=>rS(d6,{everywhere:e}).then(()=>ET(t));function tE({login:e,clearance:t,token:n,...r}){let[i]=R(r.value,200),a=cS(v6,i&&i===r.value?{password:i,login:e,clearance:t,token:n}:null).data?.passwordStrength,o=a?Math.max(.08,Math.min(a.acceptable?1:.4,a.score/(a.required+14))):0;return U.jsxs(ey,{gap:6,children:[U.jsx(y0,{label:`New password`,autoComplete:`new-password`,required:!0,...r}),U.jsx(tv,{size:`sm`,value:a?.acceptable?Math.max(o,.5)*100:o*100,color:a?.acceptable?`green`:`red`,"aria-label":`Password strength`}),U.jsx(`div`,{"aria-live":`polite`,children:U.jsx(aC,{children:a?a.acceptable?`Strong enough.`:[`Too weak.`,...a.advice].join(` `):`A few unrelated words make a good password.`})})]})}function nE(){let e=nT({currentPassword:``,newPassword:``});return{form:e,submit:()=>rS(_6,e.values),children:U.jsxs(U.Fragment,{children:[U.jsx(y0,{label:`Current password`,autoComplete:`current-password`,required:!0,"data-autofocus":!0,...e.text(`currentPassword`)}),U.jsx(tE,{...e.text(`newPassword`)})]})}}function rE(){let e=nE();return U.jsx(lC,{title:`Choose a new password`,description:`Your password has to be replaced before you can go on.`,footer:U.jsx(tg,{component:`button`,onClick:()=>void ww(eE),children:`Sign out`}),children:U.jsx(_T,{...e,buttons:U.jsx(yw,{busy:e.form.busy,children:`Change password`})})})}function iE({title:e,label:t,send:n}){let r=nT({account:``}),[i,a]=S.useState(!1),o=bT();return i?U.jsx(lC,{title:`Check your mail`,description:o?`${o} Ask an administrator.`:`If there is such an account, a link is on its way to its address.`,footer:uC}):U.jsx(lC,{title:e,description:`We will send you a link by mail.`,footer:uC,children:U.jsx(_T,{form:r,submit:()=>n(r.values.account),onDone:()=>a(!0),buttons:U.jsx(yw,{busy:r.busy,children:`Send the link`}),children:U.jsx(ty,{label:t,autoComplete:`username`,autoCapitalize:`none`,autoFocus:!0,required:!0,withAsterisk:!1,...r.text(`account`)})})})}function aE(){return U.jsx(iE,{title:`Forgot your password?`,label:`Login or e-mail`,send:e=>rS(h6,{login:e})})}function oE({token:e,kinds:t,renewAt:n,children:r}){let{data:i,failure:a}=cS(y6,{token:e});return a&&!i?U.jsx(lC,{title:`Not available`,children:U.jsx(nC,{failure:a})}):i?i.mailedLink&&t.includes(i.mailedLink.kind)?r(i.mailedLink):U.jsx(lC,{title:`This link no longer works`,description:`It has expired, was used or withdrawn, or is not complete.`,footer:uC,children:U.jsx(v_,{component:x2,href:n,children:`Ask for a new link`})}):U.jsx(ES,{})}function sE(){let{token:e}=TT(),t=nT({}),[n,r]=S.useState(!1);return e?n?U.jsx(lC,{title:`Your address is confirmed`,description:`If a new account needs approval, you will get a mail once it has it.`,children:dC}):U.jsx(oE,{token:e,kinds:[`VERIFICATION`,`EMAIL_CHANGE`],renewAt:`/verify-email`,children:({login:n})=>U.jsx(lC,{title:`Confirm your e-mail address`,description:`One click tells us that this mailbox belongs to ${n}.`,children:U.jsx(_T,{form:t,submit:()=>rS(p6,{token:e}).then(()=>r(!0)),buttons:U.jsx(yw,{busy:t.busy,children:`Confirm`})})})}):U.jsx(iE,{title:`Confirm your e-mail address`,label:`E-mail`,send:e=>rS(m6,{email:e})})}function cE(){let{token:e}=TT(),t=nT({newPassword:``}),[n,r]=S.useState(!1);return e?n?U.jsx(lC,{title:`Your password is set`,description:`You can now sign in with it.`,children:dC}):U.jsx(oE,{token:e,kinds:[`RESET`,`INVITATION`],renewAt:`/reset-password`,children:({kind:n,login:i})=>U.jsx(lC,{title:`Choose a password`,description:`It is for ${i}.`+(n===`RESET`?` Setting it signs the account out everywhere, and ends its API tokens.`:``),children:U.jsx(_T,{form:t,submit:()=>rS(g6,{token:e,...t.values}).then(()=>r(!0)),buttons:U.jsx(yw,{busy:t.busy,children:`Set password`}),children:U.jsx(tE,{autoFocus:!0,token:e,...t.text(`newPassword`)})})})}):U.jsx(aE,{})}var lE=e=>rS(b6,{}).then(()=>ET(e));function uE(){let{user:e,impersonating:t,impersonator:n}=_S();return t?U.jsxs(mm,{bg:`yellow.3`,c:`black`,px:`md`,py:6,gap:`xs`,justify:`center`,role:`status`,children:[U.jsxs(`span`,{children:[n?`${n.displayName}, you`:`You`,` are acting as `,U.jsx(`b`,{children:e.displayName}),`. The log names you both.`]}),U.jsx(v_,{size:`compact-sm`,color:`dark`,onClick:()=>gT(()=>void ww(()=>lE(`/users/${e.id}`))),children:`Back to your own account`})]}):null}function dE(){let e=_S().user.displayName;return U.jsx(lC,{title:`A new password is due`,description:`${e} can do nothing until they have chosen a new password, and you cannot choose it while you act as them.`})}function fE(){return U.jsx(lC,{title:`You no longer act as somebody else`,description:`The hour is over, or a change to either account has ended it.`,children:U.jsx(_w,{variant:`filled`,onClick:()=>lE(`/`).catch(()=>ET()),children:`Back to your own account`})})}var pE=()=>location.pathname+location.search;function mE(e,t){e!==pE()&&gT(()=>Ty(e,t))}function hE(e){hT(),mE(e)}function gE(e){let t=Array.from(new Uint8Array(e),e=>String.fromCharCode(e)).join(``);return btoa(t).replaceAll(`+`,`-`).replaceAll(`/`,`_`).replaceAll(`=`,``)}function _E(e){let t=e.response,n=e;return{id:e.id,rawId:gE(e.rawId),type:e.type,authenticatorAttachment:e.authenticatorAttachment??void 0,clientExtensionResults:n.getClientExtensionResults?.()??{},response:{...Object.fromEntries([`clientDataJSON`,`attestationObject`,`authenticatorData`,`signature`,`userHandle`].map(e=>[e,t[e]?gE(t[e]):void 0])),transports:t.getTransports?.()}}}async function vE(e){if(!(`PublicKeyCredential`in window&&`parseRequestOptionsFromJSON`in PublicKeyCredential))throw new w9(`Passkeys need an up-to-date browser and an https address.`);let t=await e().catch(e=>{let t=e instanceof Error?e.name:``;if(t===`NotAllowedError`)return null;throw t===`SecurityError`?new w9(`Passkeys do not work at this address of the site.`):t===`InvalidStateError`?new w9(`This device has a passkey for your account already.`):e});if(!t)throw new w9(`No passkey was used: it was cancelled, or took too long.`);return _E(t)}async function yE(e=!1){let{challenge:t,options:n}=aS((await rS(l6,{})).startPasskeySignIn);await rS(u6,{challenge:t,response:await vE(()=>navigator.credentials.get({publicKey:PublicKeyCredential.parseRequestOptionsFromJSON(n)})),remember:e})}var bE=e=>/@[^@\s]+\.[^@\s]+$/.exec(e.trim())?.[0];function xE(e){let t=gS(),n=bE(e),[r]=R(n,200),{data:i,failure:a}=cS(w6,n&&n===r?{login:n}:null),o=i?.signInOptions??t,s=n!==void 0&&!i&&!a;return{options:o,pending:s,current:async()=>s?(await nS(w6,{login:n})).signInOptions:o}}var SE=()=>location.pathname+location.search,CE={EXPIRED:`Your session has run out of time.`,REVOKED:`Your session was ended from elsewhere, by you or by an administrator.`,PASSWORD_CHANGED:`Your session has ended because the account’s password was changed.`,BANNED:`Your session has ended because an administrator has locked the account.`,DELETED:`Your session has ended because the account was deleted.`,IMPERSONATION_ENDED:`You no longer act as somebody else.`,UNKNOWN:`Your session has ended.`};function wE({providers:e,password:t}){return!t&&e.every(({startUrl:e})=>e)?e[0]:void 0}function TE({providers:e,password:t},n){return e.find(({key:e,startUrl:r})=>!r&&(!t||n.providers.every(t=>t.key!==e)))?.key??``}function EE({ended:e,login:t=``,description:n,footer:r}){let i=gS(),[a,o]=S.useState(()=>new URLSearchParams(location.hash.slice(1)).get(`challenge`)),[s,c]=S.useState(!1),[l,u]=S.useState(!1),[d,f]=S.useState(),p=ST(),[m,h]=S.useState(e?.kept?.user.login??t),g=nT({login:m,password:``}),{options:_,pending:v,current:y}=xE(g.values.login);if(S.useEffect(()=>history.replaceState(history.state,``,SE()),[]),a)return U.jsx(nD,{challenge:a,remember:s,onBack:()=>o(null)});let b=_.providers.filter(({startUrl:e})=>!e).map(({key:e,name:t})=>({value:e,label:t})),x=e=>d===``||e.providers.some(({key:e})=>e===d)?d:TE(e,i),C=l||g.values.password?void 0:wE(_),w=_.providers.filter(e=>e.startUrl&&e!==C),T=({startUrl:e})=>`${e??``}?${new URLSearchParams({return:SE(),remember:String(s)}).toString()}`,E=i.passkeysAvailable&&!C,D=e?.kept?`_blank`:`_self`;return U.jsxs(lC,{title:`Sign in`,description:n,footer:r??(i.registrationOpen&&U.jsx(tg,{href:`/register`,children:`Create an account`})),children:[e&&U.jsxs(tC,{children:[CE[e.reason],e.kept&&` Sign in again as ${e.kept.user.login} to go on with what you were typing.`]}),U.jsxs(_T,{form:g,submit:async()=>{let e=await y();if(C){let t=wE(e);h(g.values.login),t&&open(T(t),D);return}let t={...g.values,provider:x(e)||null,remember:s,cookie:!0};try{o((await rS($,{input:t})).signIn?.challenge??null)}catch(t){let{message:n,details:r}=w9.from(t);throw r.rule===`PROVIDER_ONLY`?(g.set(`password`,``),u(!1),f(void 0),new w9(n+(e.password?` Enter your work e-mail address to find it, or use your organisation’s sign-in link.`:``),{rule:r.rule})):t}},buttons:U.jsxs(U.Fragment,{children:[g.failure?.details.status===`PENDING_VERIFICATION`&&U.jsx(_w,{onClick:()=>p(()=>rS(m6,{email:g.values.login})),children:`Send the link again`}),U.jsx(yw,{busy:g.busy,ref:C&&eD,children:C?`Continue with ${C.name}`:`Sign in`})]}),children:[U.jsx(ty,{label:`Login or e-mail`,autoComplete:`username`,autoCapitalize:`none`,autoFocus:!0,required:!C,withAsterisk:!1,"aria-busy":v,...g.text(`login`)}),!C&&U.jsx(y0,{label:`Password`,autoComplete:`current-password`,autoFocus:l,required:!0,withAsterisk:!1,...g.text(`password`)}),b.length>0&&U.jsx(u0,{label:`Account`,data:[{value:``,label:`This site`},...b],value:x(_),onChange:e=>f(e.currentTarget.value)}),U.jsxs(mm,{justify:`space-between`,gap:`xs`,children:[U.jsx(n_,{label:`Stay signed in`,checked:s,onChange:e=>c(e.currentTarget.checked)}),C?U.jsx(tg,{component:`button`,type:`button`,onClick:()=>u(!0),children:`Use a password`}):e?.kept?U.jsx(tg,{href:`/forgot-password`,target:`_blank`,children:`Forgot your password?`}):U.jsx(tg,{component:x2,href:`/forgot-password`,children:`Forgot your password?`})]})]}),(E||w.length>0)&&U.jsx(w_,{label:`or`}),w.map(e=>U.jsxs(v_,{variant:`default`,component:`a`,target:D,href:T(e),children:[`Continue with `,e.name]},e.key)),E&&U.jsx(tD,{onClick:()=>void g.attempt(()=>yE(s))})]})}function eD(e){document.activeElement===document.body&&e?.focus()}function tD({onClick:e}){return U.jsx(v_,{variant:`default`,leftSection:U.jsx(CS,{size:18,"aria-hidden":!0}),onClick:e,children:`Use a passkey`})}function nD({challenge:e,remember:t,onBack:n}){let{passkeysAvailable:r}=gS(),i=nT({code:``});return U.jsxs(lC,{title:`One more step`,description:`Enter the code from your authenticator app, or one of your recovery codes.`,footer:U.jsx(tg,{component:`button`,onClick:n,children:`Back to sign-in`}),children:[U.jsx(_T,{form:i,submit:()=>rS(c6,{challenge:e,...i.values}),buttons:U.jsx(yw,{busy:i.busy,children:`Continue`}),children:U.jsx(ty,{label:`Code`,autoComplete:`one-time-code`,autoFocus:!0,required:!0,withAsterisk:!1,...i.text(`code`)})}),r&&U.jsxs(U.Fragment,{children:[U.jsx(w_,{label:`or`}),U.jsx(tD,{onClick:()=>void i.attempt(()=>yE(t))})]})]})}var rD=({inviterName:e,email:t,groupName:n})=>`${e} has invited ${t} to ${n}.`;function iD(){let{token:e=``,account:t}=TT(),n=S.use(hS),[r,i]=S.useState(),{data:a,failure:o}=cS(S6,r===void 0?{token:e}:null);if(r!==void 0)return U.jsx(lC,{title:`Welcome to ${r}`,description:n?`You have accepted the invitation.`:`Your account is ready.`,children:dC});if(!a)return o?U.jsx(lC,{title:`Not available`,children:U.jsx(nC,{failure:o})}):U.jsx(ES,{});let s=a.invitationLink;if(!s)return U.jsxs(lC,{title:`This invitation no longer works`,description:`It was used, withdrawn or replaced, has expired, or is not complete.`,children:[U.jsx(Th,{size:`sm`,children:`If you have accepted it, continue to your account. Otherwise look for a newer mail, or ask whoever invited you to send it again.`}),dC]});let c={token:e,link:s,onAccepted:()=>i(s.groupName)};return s.isSignedIn?U.jsx(sD,{...c}):!s.hasAccount&&!s.canCreateAccount?U.jsx(lD,{link:s}):n?U.jsx(cD,{link:s,login:n.user.login}):!s.hasAccount||s.canCreateAccount&&t===`new`?U.jsx(dD,{...c}):s.canCreateAccount&&t!==`existing`?U.jsx(uD,{link:s}):U.jsx(EE,{login:s.email,description:`${rD(s)} Sign in to that account to accept.`,footer:s.canCreateAccount&&oD})}var aD=e=>mE(CT({account:e})),oD=U.jsx(tg,{component:`button`,onClick:()=>aD(),children:`Back`});function sD({token:e,link:t,onAccepted:n}){let r=nT({});return U.jsx(lC,{title:`Join ${t.groupName}`,description:rD(t),footer:U.jsx(tg,{href:`/`,children:`Not now`}),children:U.jsx(_T,{form:r,submit:()=>rS(C6,{token:e}).then(n),buttons:U.jsx(yw,{busy:r.busy,children:`Accept`})})})}function cD({link:e,login:t}){return U.jsxs(lC,{title:`This invitation is for another account`,description:rD(e),footer:U.jsx(tg,{href:`/`,children:`Stay signed in`}),children:[U.jsxs(Th,{size:`sm`,children:[`You are signed in as `,t,`. Sign out to `,e.hasAccount?`accept it with that address`:`create an account for that address`,`, or ask for an invitation to your own.`]}),U.jsx(_w,{variant:`filled`,onClick:()=>ww(()=>eE(!1,CT({}))),children:`Sign out and continue`})]})}function lD({link:e}){return U.jsxs(lC,{title:`You need an account first`,description:rD(e),children:[U.jsx(Th,{size:`sm`,children:`Your own organisation manages the accounts for this address, so it must make yours first. Sign in with your work address, or ask its administrator. Then open this link again.`}),dC]})}function uD({link:e}){return U.jsxs(lC,{title:`Join ${e.groupName}`,description:rD(e),children:[U.jsx(Th,{size:`sm`,children:`An account has this address, but never confirmed it. If that account is yours, sign in to it.`}),U.jsx(v_,{onClick:()=>aD(`existing`),children:`Sign in to that account`}),U.jsx(v_,{variant:`default`,onClick:()=>aD(`new`),children:`Create a new account`})]})}function dD({token:e,link:t,onAccepted:n}){let r=nT({firstName:``,lastName:``,login:t.email,password:``}),{login:i,password:a}=r.values;return U.jsx(lC,{title:`Join ${t.groupName}`,description:rD(t),footer:t.hasAccount&&oD,children:U.jsxs(_T,{form:r,submit:async()=>{await rS(C6,{token:e,account:rT(r.values)}).catch(iT(`login`,`email`)),await rS($,{input:{login:i,password:a,cookie:!0}}).catch(()=>void 0),n()},buttons:U.jsx(yw,{busy:r.busy,children:`Create account`}),children:[t.hasAccount&&U.jsx(tC,{children:`The account that never confirmed this address will lose it.`}),U.jsxs(Cv,{cols:2,children:[U.jsx(ty,{label:`First name`,autoComplete:`given-name`,autoFocus:!0,...r.text(`firstName`)}),U.jsx(ty,{label:`Last name`,autoComplete:`family-name`,...r.text(`lastName`)})]}),U.jsx(ty,{label:`Login`,autoComplete:`username`,autoCapitalize:`none`,required:!0,...r.text(`login`)}),U.jsx(tE,{label:`Password`,login:i,clearance:1,...r.text(`password`)})]})})}var fD={turnstile:[`https://challenges.cloudflare.com/turnstile/v0/api.js`,`turnstile`],hcaptcha:[`https://js.hcaptcha.com/1/api.js`,`hcaptcha`],recaptcha:[`https://www.google.com/recaptcha/api.js`,`grecaptcha`]},pD;function mD([e,t]){return pD??=new Promise((n,r)=>{Object.assign(window,{captchaLoaded:()=>n(Reflect.get(window,t))}),document.head.append(Object.assign(document.createElement(`script`),{src:`${e}?render=explicit&onload=captchaLoaded`,onerror:()=>r(new w9(`The captcha could not be loaded.`))}))})}function hD(e,t){return new Promise((n,r)=>{t.throwIfAborted();let i=new Worker(new URL(`/assets/altcha.worker-DDYfbp0Z.js`,``+import.meta.url),{type:`module`});t.addEventListener(`abort`,()=>i.terminate()),i.onmessage=({data:t})=>n(btoa(JSON.stringify({...e,number:t}))),i.onerror=()=>r(new w9(`The captcha could not be solved in this browser.`)),i.postMessage(e)})}function gD(){let[e,t]=S.useState(0),[n,r]=S.useState(`hidden`),i=S.useRef(null),a=S.useRef(null);return S.useEffect(()=>{let e=new AbortController;return i.current=(async()=>{let{provider:t,challenge:n}=aS((await nS(x6,{})).captcha);if(t===`none`)return null;if(t===`altcha`){r(`working`);let t=await hD(n,e.signal);return r(`solved`),t}let o=fD[t];if(!o)throw new w9(`This site’s captcha works only on its own registration page.`);let s=document.createElement(`div`);return a.current?.replaceChildren(s),(await mD(o)).render(s,{sitekey:n.siteKey,callback:e=>void(i.current=Promise.resolve(e))}),null})(),i.current.catch(t=>e.signal.aborted||r(w9.from(t))),()=>e.abort()},[e]),{withAnswer:async n=>{try{await n(await i.current)}catch(n){throw t(e+1),n}},widget:U.jsxs(`div`,{children:[U.jsx(`div`,{ref:a}),n instanceof w9&&U.jsx(eC,{children:n.message}),(n===`working`||n===`solved`)&&U.jsxs(mm,{gap:`xs`,wrap:`nowrap`,"aria-live":`polite`,children:[n===`solved`?U.jsx(TS,{size:18,color:`var(--mantine-color-green-text)`,"aria-hidden":!0}):U.jsx(wp,{size:18}),U.jsx(aC,{children:n===`solved`?`Your browser has passed the robot check.`:`Checking that you are not a robot…`})]})]})}}function _D(){let[e,t]=S.useState(!1),n=bT();return gS().registrationOpen?e?U.jsx(lC,{title:`Check your mail`,description:n?`${n} Ask an administrator.`:`We have written to you. The mail says whether anything is left to do before you can sign in.`,footer:U.jsx(tg,{component:x2,href:`/verify-email`,children:`Nothing arrived?`}),children:dC}):U.jsx(vD,{onDone:()=>t(!0)}):U.jsx(lC,{title:`Registration is closed`,description:`Ask an administrator for an account.`,footer:uC})}function vD({onDone:e}){let t=nT({login:``,email:``,password:``,firstName:``,lastName:``}),n=gD();return U.jsx(lC,{title:`Create an account`,footer:uC,children:U.jsxs(_T,{form:t,submit:()=>n.withAnswer(e=>rS(f6,{input:{...t.values,captcha:e}})),onDone:e,buttons:U.jsx(yw,{busy:t.busy,children:`Create account`}),children:[U.jsxs(Cv,{cols:2,children:[U.jsx(ty,{label:`First name`,autoComplete:`given-name`,autoFocus:!0,...t.text(`firstName`)}),U.jsx(ty,{label:`Last name`,autoComplete:`family-name`,...t.text(`lastName`)})]}),U.jsx(ty,{label:`E-mail`,type:`email`,autoComplete:`email`,required:!0,...t.text(`email`)}),U.jsx(ty,{label:`Login`,autoComplete:`username`,autoCapitalize:`none`,required:!0,...t.text(`login`)}),U.jsx(tE,{label:`Password`,login:t.values.login,...t.text(`password`)}),n.widget]})})}function yD(e,t){let n=t?.viewer.user;if(n)return{answer:t,viewer:{...t.viewer,user:n}};let r=t?.endedSession?.reason??(e.viewer&&`UNKNOWN`);return{answer:t,ended:e.ended??(r&&{reason:r,kept:mT()?e.viewer:void 0})}}function bD(){let e=cS(d3,{}),[t,n]=S.useState({});e.data!==t.answer&&n(yD(t,e.data));let r=t.viewer?.user.id;return S.useLayoutEffect(()=>function(e){E9=e?{"x-expected-user":e}:{}}(r),[r]),{query:e,viewer:t.viewer,ended:t.ended}}var xD=`modulepreload`,SD=function(e){return`/`+e},CD={},wD={},TD=function(e){return e.pathname.endsWith(`.css`)},ED=function(e,t,n){if(t in e)return e[t];let r=n();if(!r){e[t]=void 0;return}let i=r.then(()=>{e[t]=void 0},n=>{throw delete e[t],n});return e[t]=i,i},eO=function(e,t,n){let r=Promise.resolve();if(t&&t.length>0){let e,i=document.querySelector(`meta[property=csp-nonce]`),a=i?.nonce||i?.getAttribute(`nonce`);r=function(e){return Promise.all(e.map(e=>Promise.resolve(e).then(e=>({status:`fulfilled`,value:e}),e=>({status:`rejected`,reason:e}))))}(t.map(t=>{var r;t=SD(t,n);let i=(r=t,import.meta.resolve?new URL(import.meta.resolve(r)):new URL(r,import.meta.url)),o=TD(i);return ED(CD,i.href,()=>{if(e===void 0){e={all:new Set,styles:new Set};let t=document.getElementsByTagName(`link`);for(let n=t.length-1;n>=0;n--){let r=t[n];e.all.add(r.href),r.rel===`stylesheet`&&e.styles.add(r.href)}}let t=o?e.styles:e.all,n=o?wD[i.href]:void 0;if(!n&&t.has(i.href))return;let r=document.createElement(`link`);if(r.rel=o?`stylesheet`:xD,o||(r.as=`script`),r.crossOrigin=``,r.href=i.href,a&&r.setAttribute(`nonce`,a),n&&delete wD[i.href],n?.isConnected?n.replaceWith(r):document.head.appendChild(r),o)return new Promise((e,t)=>{let n=a=>{r.removeEventListener(`load`,n),r.removeEventListener(`error`,n),a.type===`error`?(wD[i.href]=r,t(Error(`Unable to preload CSS for ${i}`))):e(a)};r.addEventListener(`load`,n),r.addEventListener(`error`,n)})})}).filter(e=>e!==void 0))}function i(e){let t=new Event(`vite:preloadError`,{cancelable:!0});if(t.payload=e,window.dispatchEvent(t),!t.defaultPrevented)throw e}return r.then(t=>{for(let e of t||[])e.status===`rejected`&&i(e.reason);return e().catch(i)})},tO=S.lazy(()=>eO(()=>import(`./Shell-DjooZQxo.js`),[])),nO={defaultProps:{inputWrapperOrder:[`label`,`input`,`error`,`description`]}},rO={transitionProps:{duration:0}},iO={fontFamily:`"Inter Variable", system-ui, sans-serif`,primaryColor:`indigo`,primaryShade:8,defaultRadius:`md`,respectReducedMotion:!0,cursorType:`pointer`,headings:{fontWeight:`650`,sizes:{h1:{fontSize:`1.6rem`},h2:{fontSize:`1.05rem`},h3:{fontSize:`0.95rem`}}},components:{InputWrapper:nO,Anchor:{defaultProps:{inherit:!0}},Badge:{defaultProps:{variant:`light`,tt:`none`,radius:`sm`,fw:600}},Menu:{defaultProps:{...rO,withinPortal:!1,withInitialFocusPlaceholder:!1,position:`bottom-end`,shadow:`md`}},Select:{defaultProps:{comboboxProps:{withinPortal:!1,floatingStrategy:`fixed`,shadow:`md`,keepMounted:!1,position:`bottom-start`}}},Tooltip:{defaultProps:{...rO,multiline:!0,maw:300,withinPortal:!1,floatingStrategy:`fixed`}}}},aO=()=>({variables:{},light:{"--mantine-color-dimmed":`#5a626b`,"--mantine-color-placeholder":`#69717a`,"--mantine-color-error":`#c22525`,"--mantine-color-red-filled":`#c92a2a`,"--mantine-color-red-filled-hover":`#b02525`,"--mantine-color-indigo-light-color":`#2b3fa3`,"--mantine-color-red-light-color":`#a61e1e`,"--mantine-color-green-light-color":`#1b6b2d`,"--mantine-color-yellow-light-color":`#7a4a00`,"--canvas":`#f6f7f9`,"--line":`#e2e5e9`},dark:{"--mantine-color-dimmed":`#a9adb3`,"--mantine-color-placeholder":`#9a9ea5`,"--mantine-color-error":`#ff8787`,"--mantine-color-anchor":`#91a7ff`,"--mantine-color-red-filled":`#c92a2a`,"--mantine-color-red-filled-hover":`#b02525`,"--canvas":`#1a1a1b`,"--line":`#3b3b3d`}});gm(pS.styleNonce),function(){let e=()=>({url:pE(),state:history.state}),t=e();for(let n of[`pushState`,`replaceState`])addEventListener(n,()=>t=e());addEventListener(`popstate`,n=>{!mT()||pE()===t.url?t=e():(n.stopImmediatePropagation(),history.pushState(t.state,``,t.url),gT(()=>history.back()))})}(),function(){let e=null;addEventListener(`click`,t=>{let n=t.target instanceof Element?t.target.closest(`a, button, input, label, summary`):null;t.detail===1&&(e=n),t.detail<2||!n||n===e||(t.preventDefault(),t.stopPropagation())},{capture:!0})}();var oO=document.getElementById(`console`);oO&&dy.createRoot(oO).render(U.jsx(wr,{theme:iO,cssVariablesResolver:aO,defaultColorScheme:`auto`,getStyleNonce:()=>pS.styleNonce,children:U.jsx(_2,{aroundNav:(e,t,n)=>mE(t,n),children:U.jsx(function(){let e=m2()[0].replace(/\/$/,``),{query:t,viewer:n,ended:r}=bD(),i=cS(u3,{}),a=gS();S.useEffect(()=>{let e=()=>void(document.hidden||sS());return document.addEventListener(`visibilitychange`,e),()=>document.removeEventListener(`visibilitychange`,e)},[]);let o=t.loading||i.loading?U.jsx(ES,{}):t.data?pS.problem&&e.startsWith(`/auth/`)?U.jsx(fC,{}):e===`/verify-email`?U.jsx(sE,{}):e===`/reset-password`?U.jsx(cE,{}):n?.user.mustChangePassword?n.impersonating?U.jsx(dE,{}):U.jsx(rE,{}):e===`/invitation`&&!n?.mustSetUpSecondFactor?U.jsx(iD,{}):n?null:r?.reason===`IMPERSONATION_ENDED`?U.jsx(fE,{}):e===`/register`?U.jsx(_D,{}):e===`/forgot-password`?U.jsx(aE,{}):U.jsx(EE,{ended:r}):U.jsx(lC,{title:`Not available`,children:U.jsx(nC,{failure:t.failure})}),s=o?r?.kept:n,c=s?.user.id;return S.useEffect(()=>mC.clear,[c]),U.jsxs(mS,{value:i.data?{...i.data.systemSettings,...i.data.signInOptions}:a,children:[U.jsx(sC,{children:U.jsxs(hS,{value:n??s??null,children:[o&&n?.impersonating&&U.jsx(`header`,{children:U.jsx(uE,{})}),o,s&&U.jsx(S.Activity,{mode:o?`hidden`:`visible`,children:U.jsx(S.Suspense,{fallback:U.jsx(ES,{}),children:U.jsx(tO,{})})},c)]})}),U.jsx(Tw,{})]})},{})})}));export{xC as $,rg as $a,Tx as $i,h3 as $n,N as $o,d7 as $r,i7 as $t,nT as A,n4 as Aa,p4 as Ai,ax as An,bn as Ao,fb as Ar,uS as At,sw as B,Cv as Ba,p7 as Bi,v8 as Bn,ot as Bo,E8 as Br,p9 as Bt,cT as C,n5 as Ca,T8 as Ci,x8 as Cn,aa as Co,ib as Cr,hS as Ct,iT as D,i6 as Da,u8 as Di,ux as Dn,W as Do,nx as Dr,sS as Dt,sT as E,o6 as Ea,l5 as Ei,lb as En,Tr as Eo,v3 as Er,dS as Et,vw as F,C2 as Fa,_4 as Fi,o4 as Fn,H as Fo,ob as Fr,nS as Ft,pw as G,w_ as Ga,m4 as Gi,r5 as Gn,R as Go,ix as Gr,g9 as Gt,cw as H,y0 as Ha,w5 as Hi,T5 as Hn,at as Ho,tx as Hr,n9 as Ht,yw as I,m2 as Ia,x7 as Ii,pb as In,_t as Io,u4 as Ir,T9 as It,rw as J,a_ as Ja,xb as Ji,x3 as Jn,se as Jo,Sb as Jr,f9 as Jt,iw as K,b_ as Ka,p8 as Ki,h5 as Kn,le as Ko,a7 as Kr,o9 as Kt,hw as L,sy as La,mx as Li,gx as Ln,gt as Lo,d5 as Lr,S9 as Lt,Cw as M,x2 as Ma,b7 as Mi,n3 as Mn,Sn as Mo,x4 as Mr,aS as Mt,_w as N,w2 as Na,b8 as Ni,o7 as Nn,ln as No,Tb as Nr,iS as Nt,oT as O,r6 as Oa,n7 as Oi,Eb as On,dr as Oo,rx as Or,cS as Ot,bw as P,b2 as Pa,C7 as Pi,s5 as Pn,yt as Po,Sx as Pr,rS as Pt,SC as Q,ig as Qa,d8 as Qi,m3 as Qn,te as Qo,hx as Qr,l9 as Qt,gw as R,ty as Ra,cx as Ri,fx as Rn,ht as Ro,e5 as Rr,C9 as Rt,pT as S,t5 as Sa,w8 as Si,a8 as Sn,K as So,E4 as Sr,yS as St,rT as T,s6 as Ta,r3 as Ti,b4 as Tn,G as To,tb as Tr,_S as Tt,lw as U,u0 as Ua,r8 as Ui,h4 as Un,nt as Uo,lx as Ur,d9 as Ut,dw as V,tv as Va,C5 as Vi,sx as Vn,it as Vo,ex as Vr,i9 as Vt,aw as W,s0 as Wa,y7 as Wi,u5 as Wn,z as Wo,w7 as Wr,c9 as Wt,ew as X,_g as Xa,y4 as Xi,p3 as Xn,ee as Xo,xx as Xr,h9 as Xt,ow as Y,n_ as Ya,S4 as Yi,S3 as Yn,I as Yo,Cb as Yr,m9 as Yt,tw as Z,sg as Za,i8 as Zi,f3 as Zn,F as Zo,f5 as Zr,u9 as Zt,yT as _,a5 as _a,C8 as _i,e6 as _n,wd as _o,S8 as _r,oC as _t,hE as a,l7 as aa,T4 as ai,c7 as an,ph as ao,t7 as ar,x as as,yC as at,gT as b,e7 as ba,r7 as bi,n6 as bn,q as bo,nb as br,tC as bt,tE as c,g5 as ca,f8 as ci,y3 as cn,um as co,Cx as cr,mC as ct,eE as d,dx as da,_x as di,h7 as dn,op as do,m7 as dr,lC as dt,Ex as ea,c8 as ei,i4 as en,tg as eo,C4 as er,P as es,bC as et,wT as f,vx as fa,px as fi,g7 as fn,ip as fo,e9 as fr,iC as ft,ST as g,i5 as ga,x5 as gi,E3 as gn,Ed as go,y5 as gr,ES as gt,xT as h,ox as ha,m5 as hi,bx as hn,pf as ho,_b as hr,nC as ht,yE as i,wb as ia,E7 as ii,a4 as in,gh as io,eb as ir,C as is,EC as it,ww as j,r4 as ja,T7 as ji,S5 as jn,Cn as jo,_8 as jr,w9 as jt,aT as k,T2 as ka,v4 as ki,h8 as kn,er as ko,c4 as kr,lS as kt,nE as l,a3 as la,m8 as li,y8 as ln,am as lo,cb as lr,gC as lt,TT as m,g8 as ma,f7 as mi,v7 as mn,yf as mo,_5 as mr,sC as mt,xE as n,n8 as na,w4 as ni,vb as nn,bh as no,T6 as nr,A as ns,wC as nt,mE as o,p5 as oa,g4 as oi,s7 as on,_m as oo,sb as or,g as os,hC as ot,CT as p,e8 as pa,E5 as pi,_7 as pn,Tf as po,t9 as pr,eC as pt,nw as q,v_ as qa,bb as qi,yb as qn,ce as qo,o8 as qr,a9 as qt,vE as r,s4 as ra,b5 as ri,u7 as rn,_h as ro,yx as rr,w as rs,TC as rt,uE as s,e3 as sa,o5 as si,f4 as sn,mm as so,ab as sr,c as ss,vC as st,tD as t,c3 as ta,s8 as ti,C3 as tn,Th as to,E6 as tr,j as ts,CC as tt,ET as u,ub as ua,mb as ui,db as un,gp as uo,wx as ur,_C as ut,vT as v,d4 as va,t3 as vi,w3 as vn,au as vo,hb as vr,aC as vt,lT as w,a6 as wa,v5 as wi,S7 as wn,na as wo,l3 as wr,gS as wt,hT as x,l4 as xa,g3 as xi,T3 as xn,oa as xo,gb as xr,SS as xt,_T as y,c5 as ya,i3 as yi,t6 as yn,pa as yo,rb as yr,rC as yt,fw as z,ey as za,l8 as zi,t8 as zn,st as zo,_3 as zr,s9 as zt};