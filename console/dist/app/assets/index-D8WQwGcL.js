var e=Object.create,t=Object.defineProperty,n=Object.getOwnPropertyDescriptor,r=Object.getOwnPropertyNames,i=Object.getPrototypeOf,a=Object.prototype.hasOwnProperty,o=(e,t)=>()=>(t||(e((t={exports:{}}).exports,t,t.exports),e=null),t.exports),s=(e,i,o,s)=>{if(i&&typeof i==`object`||typeof i==`function`)for(let c of r(i))!a.call(e,c)&&c!==o&&(s=n(i,c),t(e,c,{get:s&&s.get&&!s.configurable?s.get:()=>i[c],enumerable:!s||s.enumerable}));return e},c=(n,r,o)=>(o=n==null?{}:e(i(n)),s(r||!n||!n.__esModule||!a.call(n,`default`)?t(o,`default`,{value:n,enumerable:!0}):o,n));(function(){let e=document.createElement(`link`).relList;if(e&&e.supports&&e.supports(`modulepreload`))return;for(let e of document.querySelectorAll(`link[rel="modulepreload"]`))t(e);new MutationObserver(e=>{for(let n of e)if(n.type===`childList`)for(let e of n.addedNodes)e.tagName===`LINK`&&e.rel===`modulepreload`&&t(e)}).observe(document,{childList:!0,subtree:!0});function t(e){var t;if(e.ep)return;e.ep=!0;let n=(t={},e.integrity&&(t.integrity=e.integrity),e.referrerPolicy&&(t.referrerPolicy=e.referrerPolicy),t.credentials=e.crossOrigin===`use-credentials`?`include`:e.crossOrigin===`anonymous`?`omit`:`same-origin`,t);fetch(e.href,n)}})();function l(e){return Object.keys(e)}function u(e){return e&&typeof e==`object`&&!Array.isArray(e)}function d(e){if(!e||typeof e!=`object`)return!1;let t=Object.getPrototypeOf(e);return t===null||Object.hasOwn(t,`constructor`)&&typeof t.constructor==`function`&&Function.prototype.toString.call(t.constructor)===Function.prototype.toString.call(Object)}function f(e,t){let n={...e},r=t;return u(e)&&u(t)&&Object.keys(t).forEach(e=>{d(r[e])&&d(n[e])?n[e]=f(n[e],r[e]):n[e]=r[e]}),n}function p(e){let t=typeof e!=`string`||!e.includes(`var(--mantine-scale)`)?e:e.match(/^calc\((.*?)\)$/)?.[1].split(`*`)[0].trim();return typeof t==`number`?t:typeof t==`string`?t.includes(`calc`)||t.includes(`var`)?t:t.includes(`px`)?Number(t.replace(`px`,``)):t.includes(`rem`)?Number(t.replace(`rem`,``))*16:t.includes(`em`)?Number(t.replace(`em`,``))*16:Number(t):NaN}function m(e){return e===`0rem`?`0rem`:`calc(${e} * var(--mantine-scale))`}function h(e,{shouldScale:t=!1}={}){function n(r){if(r===0||r===`0`)return`0${e}`;if(typeof r==`number`){let n=`${r/16}${e}`;return t?m(n):n}if(typeof r==`string`){if(r===``||r.startsWith(`calc(`)||r.startsWith(`clamp(`)||r.includes(`rgba(`))return r;if(r.includes(`,`))return r.split(`,`).map(e=>n(e)).join(`,`);if(r.includes(` `))return r.split(` `).map(e=>n(e)).join(` `);let i=r.replace(`px`,``);if(!Number.isNaN(Number(i))){let n=`${Number(i)/16}${e}`;return t?m(n):n}}return r}return n}var g=h(`rem`,{shouldScale:!0}),_=h(`em`);function v(e){return Object.keys(e).reduce((t,n)=>(e[n]!==void 0&&(t[n]=e[n]),t),{})}function y(e){if(typeof e==`number`)return!0;if(typeof e==`string`){if(e.startsWith(`calc(`)||e.startsWith(`var(`)||e.includes(` `)&&e.trim()!==``)return!0;let t=/^[+-]?(?:[0-9]*\.)?[0-9]+(px|em|rem|ex|ch|lh|rlh|vw|vh|vmin|vmax|vb|vi|svw|svh|lvw|lvh|dvw|dvh|cm|mm|in|pt|pc|q|cqw|cqh|cqi|cqb|cqmin|cqmax|%)?$/;return e.trim().split(/\s+/).every(e=>t.test(e))}return!1}var b=o((e=>{var t=Symbol.for(`react.transitional.element`),n=Symbol.for(`react.portal`),r=Symbol.for(`react.fragment`),i=Symbol.for(`react.strict_mode`),a=Symbol.for(`react.profiler`),o=Symbol.for(`react.consumer`),s=Symbol.for(`react.context`),c=Symbol.for(`react.forward_ref`),l=Symbol.for(`react.suspense`),u=Symbol.for(`react.memo`),d=Symbol.for(`react.lazy`),f=Symbol.for(`react.activity`),p=Symbol.for(`react.view_transition`),m=Symbol.iterator,h={isMounted:function(){return!1},enqueueForceUpdate:function(){},enqueueReplaceState:function(){},enqueueSetState:function(){}},g=Object.assign,_={};function v(e,t,n){this.props=e,this.context=t,this.refs=_,this.updater=n||h}v.prototype.isReactComponent={},v.prototype.setState=function(e,t){if(typeof e!=`object`&&typeof e!=`function`&&e!=null)throw Error(`takes an object of state variables to update or a function which returns an object of state variables.`);this.updater.enqueueSetState(this,e,t,`setState`)},v.prototype.forceUpdate=function(e){this.updater.enqueueForceUpdate(this,e,`forceUpdate`)};function y(){}y.prototype=v.prototype;function b(e,t,n){this.props=e,this.context=t,this.refs=_,this.updater=n||h}var x=b.prototype=new y;x.constructor=b,g(x,v.prototype),x.isPureReactComponent=!0;var S=Array.isArray;function C(){}var w={H:null,A:null,T:null,S:null},T=Object.prototype.hasOwnProperty;function E(e,n,r){var i=r.ref;return{$$typeof:t,type:e,key:n,ref:i===void 0?null:i,props:r}}function D(e){return typeof e==`object`&&!!e&&e.$$typeof===t}var O=/\/+/g;function k(e,t){return typeof e==`object`&&e&&e.key!=null?function(e){var t={"=":`=0`,":":`=2`};return`$`+e.replace(/[=:]/g,function(e){return t[e]})}(``+e.key):t.toString(36)}function A(e){switch(e.status){case`fulfilled`:return e.value;case`rejected`:throw e.reason;default:switch(typeof e.status==`string`?e.then(C,C):(e.status=`pending`,e.then(function(t){e.status===`pending`&&(e.status=`fulfilled`,e.value=t)},function(t){e.status===`pending`&&(e.status=`rejected`,e.reason=t)})),e.status){case`fulfilled`:return e.value;case`rejected`:throw e.reason}}throw e}function j(e,r,i,a,o){var s=typeof e;(s===`undefined`||s===`boolean`)&&(e=null);var c=!1;if(e===null)c=!0;else switch(s){case`bigint`:case`string`:case`number`:c=!0;break;case`object`:switch(e.$$typeof){case t:case n:c=!0;break;case d:return c=e._init,j(c(e._payload),r,i,a,o)}}if(c)return o=o(e),c=a===``?`.`+k(e,0):a,S(o)?(i=``,c!=null&&(i=c.replace(O,`$&/`)+`/`),j(o,r,i,``,function(e){return e})):o!=null&&(D(o)&&(o=function(e,t){return E(e.type,t,e.props)}(o,i+(o.key==null||e&&e.key===o.key?``:(``+o.key).replace(O,`$&/`)+`/`)+c)),r.push(o)),1;c=0;var l=a===``?`.`:a+`:`;if(S(e))for(var u=0;u<e.length;u++)a=e[u],s=l+k(a,u),c+=j(a,r,i,s,o);else if(typeof(u=function(e){return typeof e!=`object`||!e?null:typeof(e=m&&e[m]||e[`@@iterator`])==`function`?e:null}(e))==`function`)for(e=u.call(e),u=0;!(a=e.next()).done;)a=a.value,s=l+k(a,u++),c+=j(a,r,i,s,o);else if(s===`object`){if(typeof e.then==`function`)return j(A(e),r,i,a,o);throw r=String(e),Error(`Objects are not valid as a React child (found: `+(r===`[object Object]`?`object with keys {`+Object.keys(e).join(`, `)+`}`:r)+`). If you meant to render a collection of children, use an array instead.`)}return c}function M(e,t,n){if(e==null)return e;var r=[],i=0;return j(e,r,``,``,function(e){return t.call(n,e,i++)}),r}function N(e){if(e._status===-1){var t=(0,e._result)();t.then(function(n){(e._status===0||e._status===-1)&&(e._status=1,e._result=n,t.status===void 0&&(t.status=`fulfilled`,t.value=n))},function(n){(e._status===0||e._status===-1)&&(e._status=2,e._result=n,t.status===void 0&&(t.status=`rejected`,t.reason=n))}),e._status===-1&&(e._status=0,e._result=t)}if(e._status===1)return e._result.default;throw e._result}var ee=typeof reportError==`function`?reportError:function(e){if(typeof window==`object`&&typeof window.ErrorEvent==`function`){var t=new window.ErrorEvent(`error`,{bubbles:!0,cancelable:!0,message:typeof e==`object`&&e&&typeof e.message==`string`?String(e.message):String(e),error:e});if(!window.dispatchEvent(t))return}else if(typeof process==`object`&&typeof process.emit==`function`){process.emit(`uncaughtException`,e);return}console.error(e)};function P(e){var t=w.T,n={};n.types=t===null?null:t.types,w.T=n;try{var r=e(),i=w.S;i!==null&&i(n,r),typeof r==`object`&&r&&typeof r.then==`function`&&r.then(C,ee)}catch(e){ee(e)}finally{t!==null&&n.types!==null&&(t.types=n.types),w.T=t}}function te(e){var t=w.T;if(t!==null){var n=t.types;n===null?t.types=[e]:n.indexOf(e)===-1&&n.push(e)}else P(te.bind(null,e))}var ne={map:M,forEach:function(e,t,n){M(e,function(){t.apply(this,arguments)},n)},count:function(e){var t=0;return M(e,function(){t++}),t},toArray:function(e){return M(e,function(e){return e})||[]},only:function(e){if(!D(e))throw Error(`React.Children.only expected to receive a single React element child.`);return e}};e.Activity=f,e.Children=ne,e.Component=v,e.Fragment=r,e.Profiler=a,e.PureComponent=b,e.StrictMode=i,e.Suspense=l,e.ViewTransition=p,e.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE=w,e.__COMPILER_RUNTIME={__proto__:null,c:function(e){return w.H.useMemoCache(e)}},e.addTransitionType=te,e.cache=function(e){return function(){return e.apply(null,arguments)}},e.cacheSignal=function(){return null},e.cloneElement=function(e,t,n){if(e==null)throw Error(`The argument must be a React element, but you passed `+e+`.`);var r=g({},e.props),i=e.key;if(t!=null)for(a in t.key!==void 0&&(i=``+t.key),t)!T.call(t,a)||a===`key`||a===`__self`||a===`__source`||a===`ref`&&t.ref===void 0||(r[a]=t[a]);var a=arguments.length-2;if(a===1)r.children=n;else if(1<a){for(var o=Array(a),s=0;s<a;s++)o[s]=arguments[s+2];r.children=o}return E(e.type,i,r)},e.createContext=function(e){return e={$$typeof:s,_currentValue:e,_currentValue2:e,_threadCount:0,Provider:null,Consumer:null},e.Provider=e,e.Consumer={$$typeof:o,_context:e},e},e.createElement=function(e,t,n){var r,i={},a=null;if(t!=null)for(r in t.key!==void 0&&(a=``+t.key),t)T.call(t,r)&&r!==`key`&&r!==`__self`&&r!==`__source`&&(i[r]=t[r]);var o=arguments.length-2;if(o===1)i.children=n;else if(1<o){for(var s=Array(o),c=0;c<o;c++)s[c]=arguments[c+2];i.children=s}if(e&&e.defaultProps)for(r in o=e.defaultProps)i[r]===void 0&&(i[r]=o[r]);return E(e,a,i)},e.createRef=function(){return{current:null}},e.forwardRef=function(e){return{$$typeof:c,render:e}},e.isValidElement=D,e.lazy=function(e){return{$$typeof:d,_payload:{_status:-1,_result:e},_init:N}},e.memo=function(e,t){return{$$typeof:u,type:e,compare:t===void 0?null:t}},e.startTransition=P,e.unstable_useCacheRefresh=function(){return w.H.useCacheRefresh()},e.use=function(e){return w.H.use(e)},e.useActionState=function(e,t,n){return w.H.useActionState(e,t,n)},e.useCallback=function(e,t){return w.H.useCallback(e,t)},e.useContext=function(e){return w.H.useContext(e)},e.useDebugValue=function(){},e.useDeferredValue=function(e,t){return w.H.useDeferredValue(e,t)},e.useEffect=function(e,t){return w.H.useEffect(e,t)},e.useEffectEvent=function(e){return w.H.useEffectEvent(e)},e.useId=function(){return w.H.useId()},e.useImperativeHandle=function(e,t,n){return w.H.useImperativeHandle(e,t,n)},e.useInsertionEffect=function(e,t){return w.H.useInsertionEffect(e,t)},e.useLayoutEffect=function(e,t){return w.H.useLayoutEffect(e,t)},e.useMemo=function(e,t){return w.H.useMemo(e,t)},e.useOptimistic=function(e,t){return w.H.useOptimistic(e,t)},e.useReducer=function(e,t,n){return w.H.useReducer(e,t,n)},e.useRef=function(e){return w.H.useRef(e)},e.useState=function(e){return w.H.useState(e)},e.useSyncExternalStore=function(e,t,n){return w.H.useSyncExternalStore(e,t,n)},e.useTransition=function(){return w.H.useTransition()},e.version=`19.3.1`})),x=o(((e,t)=>{t.exports=b()})),S=c(x(),1);function C(e){return Array.isArray(e)||e===null?!1:typeof e==`object`&&e.type!==S.Fragment}function w(e){let t=S.createContext(null);return[t,()=>{let n=S.use(t);if(n===null)throw Error(e);return n}]}function T(e,t){let n=e;for(;(n=n.parentElement)&&!n.matches(t););return n}function E(e,t,n){for(let n=e-1;n>=0;--n)if(!t[n].disabled)return n;if(n){for(let e=t.length-1;e>-1;--e)if(!t[e].disabled)return e}return e}function D(e,t,n){for(let n=e+1;n<t.length;n+=1)if(!t[n].disabled)return n;if(n){for(let e=0;e<t.length;e+=1)if(!t[e].disabled)return e}return e}function O({parentSelector:e,siblingSelector:t,onKeyDown:n,loop:r=!0,activateOnFocus:i=!1,dir:a=`rtl`,orientation:o}){return s=>{n?.(s);let c=Array.from(T(s.currentTarget,e)?.querySelectorAll(t)||[]).filter(t=>function(e,t,n){return T(e,n)===T(t,n)}(s.currentTarget,t,e)),l=c.findIndex(e=>s.currentTarget===e),u=D(l,c,r),d=E(l,c,r),f=a===`rtl`?d:u,p=a===`rtl`?u:d;switch(s.key){case`ArrowRight`:o===`horizontal`&&(s.stopPropagation(),s.preventDefault(),c[f].focus(),i&&c[f].click());break;case`ArrowLeft`:o===`horizontal`&&(s.stopPropagation(),s.preventDefault(),c[p].focus(),i&&c[p].click());break;case`ArrowUp`:o===`vertical`&&(s.stopPropagation(),s.preventDefault(),c[d].focus(),i&&c[d].click());break;case`ArrowDown`:o===`vertical`&&(s.stopPropagation(),s.preventDefault(),c[u].focus(),i&&c[u].click());break;case`Home`:{s.stopPropagation(),s.preventDefault();let e=c[D(-1,c,!1)];e?.focus(),i&&e?.getAttribute(`aria-selected`)!==`true`&&e?.click();break}case`End`:{s.stopPropagation(),s.preventDefault();let e=c[E(c.length,c,!1)];e?.focus(),i&&e?.getAttribute(`aria-selected`)!==`true`&&e?.click()}}}}var k={app:100,modal:200,popover:300,overlay:400,max:9999};function A(e){return k[e]}var j=()=>{};function M(e,t={active:!0}){return typeof e!=`function`||!t.active?t.onKeyDown||j:n=>{n.key===`Escape`&&(e(n),t.onTrigger?.())}}function N(e,t=`size`,n=!0){if(e!==void 0)return y(e)?n?g(e):e:`var(--${t}-${e})`}function ee(e){return N(e,`mantine-spacing`)}function P(e){return e===void 0?`var(--mantine-radius-default)`:N(e,`mantine-radius`)}function te(e){return N(e,`mantine-font-size`)}function ne(e){return N(e,`mantine-line-height`,!1)}function re(e){if(e)return N(e,`mantine-shadow`,!1)}function F(e,t){return n=>{e?.(n),t?.(n)}}function ie(e){return typeof e==`object`&&e?`base`in e?e.base:void 0:e}function ae(e=`mantine-`){return`${e}${Math.random().toString(36).slice(2,11)}`}var oe=[`mousedown`,`touchstart`];function se(e,t,n,r=!0,i=!1){let a=S.useRef(null),o=t||oe,s=S.useEffectEvent(t=>{if(!document.body)return;let{target:r}=t??{};if(!document.body.contains(r)&&r?.tagName!==`HTML`)return;let i=t.composedPath();Array.isArray(n)?n.every(e=>!!e&&!i.includes(e))&&e(t):a.current&&!i.includes(a.current)&&e(t)}),c=o.join(`,`);return S.useEffect(()=>{if(!r)return;let e=c.split(`,`);return e.forEach(e=>document.addEventListener(e,s,i)),()=>{e.forEach(e=>document.removeEventListener(e,s,i))}},[c,r,i]),a}function ce(e,t){if(typeof t==`boolean`)return t;if(typeof window<`u`&&`matchMedia`in window)try{return window.matchMedia(e).matches}catch{}return!1}function le(e,t,{getInitialValueInEffect:n}={getInitialValueInEffect:!0}){let[r,i]=S.useState(n?t:ce(e));return S.useEffect(()=>{try{if(`matchMedia`in window){let t=window.matchMedia(e);i(t.matches);let n=e=>i(e.matches);return t.addEventListener(`change`,n),()=>{t.removeEventListener(`change`,n)}}}catch{}},[e]),r||!1}function ue(e,t){let n=S.useRef(!1),r=S.useRef(null),i=S.useRef(void 0),a={};S.useEffect(()=>{let o=r.current===a,s=i.current;if(r.current=a,i.current=t,!n.current)n.current=!0;else if(!o&&!(t&&s&&!function(e,t){return e.length!==t.length||t.some((t,n)=>!Object.is(t,e[n]))}(s,t)))return e()},t)}var de=typeof document<`u`?S.useLayoutEffect:S.useEffect;function I(e,t,n={leading:!1}){let[r,i]=S.useState(e),a=S.useRef(!1),o=S.useRef(null),s=S.useRef(!1),c=S.useRef(e);c.current=e;let l=S.useCallback(()=>{window.clearTimeout(o.current),o.current=null},[]),u=S.useCallback(()=>{l(),s.current=!1},[]),d=S.useCallback(()=>{o.current&&(u(),s.current=!1,i(c.current))},[]);return S.useEffect(()=>{a.current&&(l(),!s.current&&n.leading?(s.current=!0,i(e),o.current=window.setTimeout(()=>{s.current=!1},t)):o.current=window.setTimeout(()=>{s.current=!1,i(e)},t))},[e,n.leading,t]),S.useEffect(()=>(a.current=!0,u),[]),[r,u,{cancel:u,flush:d}]}function L({opened:e,shouldReturnFocus:t=!0}){let n=S.useRef(null),r=()=>{n.current&&`focus`in n.current&&typeof n.current.focus==`function`&&n.current?.focus({preventScroll:!0})};return ue(()=>{let i=-1,a=e=>{e.key===`Tab`&&window.clearTimeout(i)};if(document.addEventListener(`keydown`,a),e)n.current=document.activeElement;else if(t){let e=document.activeElement;i=window.setTimeout(()=>{let t=document.activeElement;(t===null||t===document.body||t===e)&&r()},10)}return()=>{window.clearTimeout(i),document.removeEventListener(`keydown`,a)}},[e,t]),r}var fe=/input|select|textarea|button|object|summary|iframe/,R=`a, input, select, textarea, button, object, summary, iframe, audio[controls], video[controls], [contenteditable], [tabindex]`;function pe(e){return e.style.display===`none`}function me(e){if(e.getAttribute(`aria-hidden`)||e.getAttribute(`hidden`)||e.getAttribute(`type`)===`hidden`)return!1;let t=e;for(;t&&t!==document.body&&t.nodeType!==11;){if(pe(t))return!1;t=t.parentNode}return!0}function he(e){let t=e.getAttribute(`tabindex`);return t===null&&(t=void 0),parseInt(t,10)}function z(e){let t=e.nodeName.toLowerCase(),n=!Number.isNaN(he(e));return(fe.test(t)&&!e.disabled||function(e){let t=e.getAttribute(`contenteditable`);return t!==null&&t!==`false`}(e)||function(e){let t=e.nodeName.toLowerCase();return(t===`audio`||t===`video`)&&e.hasAttribute(`controls`)}(e)||e instanceof HTMLAnchorElement&&e.href||n)&&me(e)}function ge(e){let t=he(e);return(Number.isNaN(t)||t>=0)&&z(e)}function _e(e){let t=Array.from(e.querySelectorAll(R)).filter(ge),n=t.filter(e=>he(e)>0).sort((e,t)=>he(e)-he(t)),r=t.filter(e=>!(he(e)>0));return[...n,...r]}var ve=[`date`,`time`,`datetime-local`,`month`,`week`],ye=[`audio`,`video`,`iframe`,`object`,`embed`];function be(e){return!!e&&e.tagName===`INPUT`&&e.type===`radio`}function xe(e,t){return e.name!==``&&e.name===t.name&&e.form===t.form}function Se(e,t){let n=_e(e);return n.filter(e=>e===t||!be(e)?!0:be(t)&&xe(e,t)?!1:e.checked?!0:!n.some(t=>be(t)&&t.checked&&xe(t,e)))}function Ce(e,t,n,r){let i=e.indexOf(t);if(i!==-1)return i+1;if(t===n)return 0;let a=r?Node.DOCUMENT_POSITION_PRECEDING:Node.DOCUMENT_POSITION_FOLLOWING,o=e.findIndex(e=>(t.compareDocumentPosition(e)&a)!==0);return o===-1?0:o}function we(e,t,n){let r=Se(e,t);n&&r.reverse();let i=Ce(r,t,e,n);return[...r.slice(i),...r.slice(0,i)].filter(e=>e!==t)}function Te(e,t){for(let n of e){if(n.tagName===`INPUT`){let e=n;e.value&&e.selectionStart!==null?e.setSelectionRange(0,e.value.length):e.value&&(e.type===`email`||e.type===`number`)&&e.select()}if(n.focus(),t.activeElement===n)return}}function Ee(e,t){let n=e.getRootNode(),r=n.activeElement;if(!r||r!==e&&!e.contains(r))return;let i=we(e,r,t.shiftKey);(function(e){let t=e.nodeName.toLowerCase();return t===`input`?ve.includes(e.type):ye.includes(t)})(r)?setTimeout(()=>{let t=n.activeElement;e.isConnected&&t!==r&&t!==i[0]&&Te([...i,r],n)}):(t.preventDefault(),Te(i,n))}var et=new Set;function tt(e,t){let n=t.getRootNode().activeElement;if(!n)return!1;for(let r of et){let i=r.current;if(r!==e&&i&&i!==t&&t.contains(i)&&i.contains(n))return!0}return!1}function nt(e){let t=e.querySelector(`[data-autofocus]`);if(!t){let n=Array.from(e.querySelectorAll(R));!(t=n.find(ge)||n.find(z)||null)&&z(e)&&(t=e)}t&&t.focus({preventScroll:!0})}function rt(e=!0){let t=S.useRef(null),{scheduleFocus:n,cancelPendingFocus:r}=S.useMemo(()=>{let e=new Set;return{scheduleFocus(n){let r=setTimeout(()=>{e.delete(r),t.current===n&&n.isConnected&&nt(n)});e.add(r)},cancelPendingFocus(){e.forEach(e=>clearTimeout(e)),e.clear()}}},[e]),i=S.useCallback(i=>{e&&t.current!==i&&(r(),t.current=i,i&&n(i))},[e,r,n]);return S.useEffect(()=>{if(!e)return;t.current&&n(t.current);let i=e=>{e.key!==`Tab`||e.defaultPrevented||!t.current||tt(t,t.current)||Ee(t.current,e)};return et.add(t),document.addEventListener(`keydown`,i),()=>{r(),et.delete(t),document.removeEventListener(`keydown`,i)}},[e,r,n]),i}function it(e){let t=S.useId(),[n,r]=S.useState(`mantine-${t.replace(/:/g,``)}`),i=S.useRef(!1);return de(()=>{i.current||(i.current=!0,r(ae()))},[]),typeof e==`string`?e:n}function at(e,t){if(typeof e==`function`)return e(t);typeof e==`object`&&e&&`current`in e&&(e.current=t)}function ot(...e){let t=new Map;return n=>{if(e.forEach(e=>{let r=at(e,n);r&&t.set(e,r)}),t.size>0)return()=>{e.forEach(e=>{let n=t.get(e);n&&typeof n==`function`?n():at(e,null)}),t.clear()}}}function st(...e){return S.useCallback(ot(...e),e)}function ct({value:e,defaultValue:t,finalValue:n,onChange:r=()=>{}}){let[i,a]=S.useState(t===void 0?n:t);return e===void 0?[i,(e,...t)=>{a(e),r?.(e,...t)},!1]:[e,r,!0]}function lt(e,t){return le(`(prefers-reduced-motion: reduce)`,e,t)}var ut=[`mouse`,`touch`],dt=10;function ft(e,t={}){let{threshold:n=400,events:r=ut,cancelOnMove:i=!1,onStart:a,onFinish:o,onCancel:s}=t,c=S.useRef(!1),l=S.useRef(!1),u=S.useRef(-1),d=S.useRef(null);S.useEffect(()=>()=>window.clearTimeout(u.current),[]);let f=r.join(`,`);return S.useMemo(()=>{if(typeof e!=`function`)return{};let t=i!==!1,f=i===!0?dt:i===!1?0:i,p=t=>{l.current||!ht(t)&&!mt(t)||(a&&a(t),d.current=pt(t),l.current=!0,u.current=window.setTimeout(()=>{e(t),c.current=!0},n))},m=e=>{(ht(e)||mt(e))&&(c.current?o&&o(e):l.current&&s&&s(e),c.current=!1,l.current=!1,d.current=null,u.current!==-1&&(window.clearTimeout(u.current),u.current=-1))},h=e=>{if(!t||!l.current||c.current)return;let n=pt(e);if(!n||!d.current)return;let r=n.x-d.current.x,i=n.y-d.current.y;Math.sqrt(r*r+i*i)>f&&m(e)},g={};return r.includes(`mouse`)&&(g.onMouseDown=p,g.onMouseUp=m,g.onMouseLeave=m,t&&(g.onMouseMove=h)),r.includes(`touch`)&&(g.onTouchStart=p,g.onTouchEnd=m,g.onTouchCancel=m,t&&(g.onTouchMove=h)),g},[e,n,s,o,a,i,f])}function pt(e){if(mt(e)){let t=e.touches[0]??e.changedTouches[0];return t?{x:t.clientX,y:t.clientY}:null}return{x:e.clientX,y:e.clientY}}function mt(e){return window.TouchEvent?e.nativeEvent instanceof TouchEvent:`touches`in e.nativeEvent}function ht(e){return e.nativeEvent instanceof MouseEvent}var gt=o((e=>{var t=x();function n(e){var t=`https://react.dev/errors/`+e;if(1<arguments.length){t+=`?args[]=`+encodeURIComponent(arguments[1]);for(var n=2;n<arguments.length;n++)t+=`&args[]=`+encodeURIComponent(arguments[n])}return`Minified React error #`+e+`; visit `+t+` for the full message or use the non-minified dev environment for full errors and additional helpful warnings.`}function r(){}var i={d:{f:r,r:function(){throw Error(n(522))},D:r,C:r,L:r,m:r,X:r,S:r,M:r},p:0,findDOMNode:null},a=Symbol.for(`react.portal`),o=Symbol.for(`react.recoverable`),s=Symbol.for(`react.optimistic_key`),c=t.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE;function l(e,t){if(e===`font`)return``;if(typeof t==`string`)return t===`use-credentials`?t:``}e.__DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE=i,e.browser=function(e){return{$$typeof:o,_reason:e}},e.createPortal=function(e,t){var r=2<arguments.length&&arguments[2]!==void 0?arguments[2]:null;if(!t||t.nodeType!==1&&t.nodeType!==9&&t.nodeType!==11)throw Error(n(299));return function(e,t,n){var r=3<arguments.length&&arguments[3]!==void 0?arguments[3]:null;return{$$typeof:a,key:r==null?null:r===s?s:``+r,children:e,containerInfo:t,implementation:n}}(e,t,null,r)},e.flushSync=function(e){var t=c.T,n=i.p;try{if(c.T=null,i.p=2,e)return e()}finally{c.T=t,i.p=n,i.d.f()}},e.preconnect=function(e,t){typeof e==`string`&&(t?(t=t.crossOrigin,t=typeof t==`string`?t===`use-credentials`?t:``:void 0):t=null,i.d.C(e,t))},e.prefetchDNS=function(e){typeof e==`string`&&i.d.D(e)},e.preinit=function(e,t){if(typeof e==`string`&&t&&typeof t.as==`string`){var n=t.as,r=l(n,t.crossOrigin),a=typeof t.integrity==`string`?t.integrity:void 0,o=typeof t.fetchPriority==`string`?t.fetchPriority:void 0;n===`style`?i.d.S(e,typeof t.precedence==`string`?t.precedence:void 0,{crossOrigin:r,integrity:a,fetchPriority:o}):n===`script`&&i.d.X(e,{crossOrigin:r,integrity:a,fetchPriority:o,nonce:typeof t.nonce==`string`?t.nonce:void 0})}},e.preinitModule=function(e,t){if(typeof e==`string`){if(typeof t==`object`&&t){if(t.as==null||t.as===`script`){var n=l(t.as,t.crossOrigin);i.d.M(e,{crossOrigin:n,integrity:typeof t.integrity==`string`?t.integrity:void 0,nonce:typeof t.nonce==`string`?t.nonce:void 0,fetchPriority:typeof t.fetchPriority==`string`?t.fetchPriority:void 0})}}else t??i.d.M(e)}},e.preload=function(e,t){if(typeof e==`string`&&typeof t==`object`&&t&&typeof t.as==`string`){var n=t.as,r=l(n,t.crossOrigin);i.d.L(e,n,{crossOrigin:r,integrity:typeof t.integrity==`string`?t.integrity:void 0,nonce:typeof t.nonce==`string`?t.nonce:void 0,type:typeof t.type==`string`?t.type:void 0,fetchPriority:typeof t.fetchPriority==`string`?t.fetchPriority:void 0,referrerPolicy:typeof t.referrerPolicy==`string`?t.referrerPolicy:void 0,imageSrcSet:typeof t.imageSrcSet==`string`?t.imageSrcSet:void 0,imageSizes:typeof t.imageSizes==`string`?t.imageSizes:void 0,media:typeof t.media==`string`?t.media:void 0})}},e.preloadModule=function(e,t){if(typeof e==`string`){if(t){var n=l(t.as,t.crossOrigin);i.d.m(e,{as:typeof t.as==`string`&&t.as!==`script`?t.as:void 0,crossOrigin:n,integrity:typeof t.integrity==`string`?t.integrity:void 0,nonce:typeof t.nonce==`string`?t.nonce:void 0,fetchPriority:typeof t.fetchPriority==`string`?t.fetchPriority:void 0})}else i.d.m(e)}},e.requestFormReset=function(e){i.d.r(e)},e.unstable_batchedUpdates=function(e,t){return e(t)},e.useFormState=function(e,t,n){return c.H.useFormState(e,t,n)},e.useFormStatus=function(){return c.H.useHostTransitionStatus()},e.version=`19.3.1`})),_t=o(((e,t)=>{function n(){if(typeof __REACT_DEVTOOLS_GLOBAL_HOOK__<`u`&&typeof __REACT_DEVTOOLS_GLOBAL_HOOK__.checkDCE==`function`)try{__REACT_DEVTOOLS_GLOBAL_HOOK__.checkDCE(n)}catch(e){console.error(e)}}n(),t.exports=gt()}));function vt(e){return e?.props?.ref}function yt(e){let t=S.Children.toArray(e);return t.length!==1||!C(t[0])?null:t[0]}function B(e){return e}function bt(e){var t,n,r=``;if(typeof e==`string`||typeof e==`number`)r+=e;else if(typeof e==`object`){if(Array.isArray(e)){var i=e.length;for(t=0;t<i;t++)e[t]&&(n=bt(e[t]))&&(r&&(r+=` `),r+=n)}else for(n in e)e[n]&&(r&&(r+=` `),r+=n)}return r}function xt(){for(var e,t,n=0,r=``,i=arguments.length;n<i;n++)(e=arguments[n])&&(t=bt(e))&&(r&&(r+=` `),r+=t);return r}var St={};function Ct(e){let t={};return e.forEach(e=>{Object.entries(e).forEach(([e,n])=>{t[e]?t[e]=xt(t[e],n):t[e]=n})}),t}function wt({theme:e,classNames:t,props:n,stylesCtx:r}){return Ct((Array.isArray(t)?t:[t]).map(t=>typeof t==`function`?t(e,n,r):t||St))}function Tt({theme:e,styles:t,props:n,stylesCtx:r}){let i=Array.isArray(t)?t:[t],a={};for(let t of i)typeof t==`function`?Object.assign(a,t(e,n,r)):t&&Object.assign(a,t);return a}function Et(e){return e===`auto`||e===`dark`||e===`light`}function en({key:e=`mantine-color-scheme-value`}={}){let t;return{get:t=>{if(typeof window>`u`)return t;try{let n=window.localStorage.getItem(e);return Et(n)?n:t}catch{return t}},set:t=>{try{window.localStorage.setItem(e,t)}catch(e){console.warn(`[@mantine/core] Local storage color scheme manager was unable to save color scheme.`,e)}},subscribe:n=>{t=t=>{t.storageArea===window.localStorage&&t.key===e&&Et(t.newValue)&&n(t.newValue)},window.addEventListener(`storage`,t)},unsubscribe:()=>{window.removeEventListener(`storage`,t)},clear:()=>{window.localStorage.removeItem(e)}}}function tn(e,t){return typeof e.primaryShade==`number`?e.primaryShade:t===`dark`?e.primaryShade.dark:e.primaryShade.light}function nn(e){let t=e.replace(`#`,``);if((t.length===3||t.length===4)&&(t=t.split(``).map(e=>e+e).join(``)),t.length===8){let e=parseInt(t.slice(6,8),16)/255;return{r:parseInt(t.slice(0,2),16),g:parseInt(t.slice(2,4),16),b:parseInt(t.slice(4,6),16),a:e}}let n=parseInt(t,16);return{r:n>>16&255,g:n>>8&255,b:n&255,a:1}}function rn(e){let[t,n,r,i]=e.replace(/[^0-9,./%\s]/g,``).trim().replace(/\s+/g,` `).split(/ ?[/,] ?| /,4).map((e,t)=>e.endsWith(`%`)?parseFloat(e)/100*(t===3?1:255):Number(e));return{r:t,g:n,b:r,a:i===void 0?1:i}}function an(e){let t=e.match(/^hsla?\(\s*([-+]?(?:\d*\.)?\d+)\s*,\s*((?:\d*\.)?\d+%)\s*,\s*((?:\d*\.)?\d+%)\s*(?:,\s*((?:\d*\.)?\d+%?)\s*)?\)$/i);if(!t)return{r:0,g:0,b:0,a:1};let n=(parseFloat(t[1])%360+360)%360,r=parseFloat(t[2])/100,i=parseFloat(t[3])/100,a=t[4]?parseFloat(t[4])/(t[4].endsWith(`%`)?100:1):void 0,o=(1-Math.abs(2*i-1))*r,s=n/60,c=o*(1-Math.abs(s%2-1)),l=i-o/2,u,d,f;return s>=0&&s<1?(u=o,d=c,f=0):s>=1&&s<2?(u=c,d=o,f=0):s>=2&&s<3?(u=0,d=o,f=c):s>=3&&s<4?(u=0,d=c,f=o):s>=4&&s<5?(u=c,d=0,f=o):(u=o,d=0,f=c),{r:Math.round((u+l)*255),g:Math.round((d+l)*255),b:Math.round((f+l)*255),a:a===void 0?1:a}}function on(e){return function(e){return/^#?([0-9A-F]{3,4}|[0-9A-F]{6}|[0-9A-F]{8})$/i.test(e)}(e)?nn(e):e.startsWith(`rgb`)?rn(e):e.startsWith(`hsl`)?an(e):{r:0,g:0,b:0,a:1}}function sn(e){return e<=.03928?e/12.92:((e+.055)/1.055)**2.4}function cn(e){if(e.startsWith(`oklch(`))return(function(e){let t=e.match(/oklch\((.*?)%\s/);return t?parseFloat(t[1]):null}(e)||0)/100;let{r:t,g:n,b:r}=on(e),i=t/255,a=n/255,o=r/255,s=sn(i),c=sn(a),l=sn(o);return .2126*s+.7152*c+.0722*l}function ln(e,t=.179){return!e.startsWith(`var(`)&&cn(e)>t}function un({color:e,theme:t,colorScheme:n}){if(typeof e!=`string`)throw Error(`[@mantine/core] Failed to parse color. Expected color to be a string, instead got ${typeof e}`);if(e===`bright`)return{color:e,value:n===`dark`?t.white:t.black,shade:void 0,isThemeColor:!1,isLight:ln(n===`dark`?t.white:t.black,t.luminanceThreshold),variable:`--mantine-color-bright`};if(e===`dimmed`)return{color:e,value:n===`dark`?t.colors.dark[2]:t.colors.gray[7],shade:void 0,isThemeColor:!1,isLight:ln(n===`dark`?t.colors.dark[2]:t.colors.gray[6],t.luminanceThreshold),variable:`--mantine-color-dimmed`};if(e===`white`||e===`black`)return{color:e,value:e===`white`?t.white:t.black,shade:void 0,isThemeColor:!1,isLight:ln(e===`white`?t.white:t.black,t.luminanceThreshold),variable:`--mantine-color-${e}`};let[r,i]=e.split(`.`),a=i?Number(i):void 0,o=r in t.colors;if(o){let e=a===void 0?t.colors[r][tn(t,n||`light`)]:t.colors[r][a];return{color:r,value:e,shade:a,isThemeColor:o,isLight:ln(e,t.luminanceThreshold),variable:i?`--mantine-color-${r}-${a}`:`--mantine-color-${r}-filled`}}return{color:e,value:e,isThemeColor:o,isLight:ln(e,t.luminanceThreshold),shade:a,variable:void 0}}function dn(e,t){let n=un({color:e||t.primaryColor,theme:t});return n.variable?`var(${n.variable})`:e}function fn(e){return!!e&&typeof e==`object`&&`mantine-virtual-color`in e}function pn(e,t){if(e.startsWith(`var(`))return`color-mix(in srgb, ${e}, black ${t*100}%)`;let{r:n,g:r,b:i,a}=on(e),o=1-t,s=e=>Math.round(e*o);return`rgba(${s(n)}, ${s(r)}, ${s(i)}, ${a})`}function mn(e,t){let n={from:e?.from||t.defaultGradient.from,to:e?.to||t.defaultGradient.to,deg:e?.deg??t.defaultGradient.deg??0},r=dn(n.from,t),i=dn(n.to,t);return`linear-gradient(${n.deg}deg, ${r} 0%, ${i} 100%)`}function hn(e,t){if(typeof e!=`string`||t>1||t<0)return`rgba(0, 0, 0, 1)`;if(e.startsWith(`var(`))return`color-mix(in srgb, ${e}, transparent ${(1-t)*100}%)`;if(e.startsWith(`oklch`))return e.includes(`/`)?e.replace(/\/\s*[\d.]+\s*\)/,`/ ${t})`):e.replace(`)`,` / ${t})`);let{r:n,g:r,b:i}=on(e);return`rgba(${n}, ${r}, ${i}, ${t})`}var gn=hn,_n=({color:e,theme:t,variant:n,gradient:r,autoContrast:i})=>{let a=un({color:e,theme:t}),o=typeof i==`boolean`?i:t.autoContrast;if(n===`none`)return{background:`transparent`,hover:`transparent`,color:`inherit`,border:`none`};if(n===`filled`){let n=a.isThemeColor&&a.shade===void 0&&fn(t.colors[a.color]),r=o?n?`var(--mantine-color-${a.color}-contrast)`:a.isLight?`var(--mantine-color-black)`:`var(--mantine-color-white)`:`var(--mantine-color-white)`;return a.isThemeColor?a.shade===void 0?{background:`var(--mantine-color-${e}-filled)`,hover:`var(--mantine-color-${e}-filled-hover)`,color:r,border:`${g(1)} solid transparent`}:{background:`var(--mantine-color-${a.color}-${a.shade})`,hover:`var(--mantine-color-${a.color}-${a.shade===9?8:a.shade+1})`,color:r,border:`${g(1)} solid transparent`}:{background:e,hover:pn(e,.1),color:r,border:`${g(1)} solid transparent`}}if(n===`light`){if(a.isThemeColor){if(a.shade===void 0)return{background:`var(--mantine-color-${e}-light)`,hover:`var(--mantine-color-${e}-light-hover)`,color:`var(--mantine-color-${e}-light-color)`,border:`${g(1)} solid transparent`};let n=t.colors[a.color][a.shade];return{background:n,hover:pn(n,.1),color:`var(--mantine-color-${a.color}-light-color)`,border:`${g(1)} solid transparent`}}return{background:hn(e,.1),hover:hn(e,.12),color:e,border:`${g(1)} solid transparent`}}return n===`outline`?a.isThemeColor?a.shade===void 0?{background:`transparent`,hover:`var(--mantine-color-${e}-outline-hover)`,color:`var(--mantine-color-${e}-outline)`,border:`${g(1)} solid var(--mantine-color-${e}-outline)`}:{background:`transparent`,hover:hn(t.colors[a.color][a.shade],.05),color:`var(--mantine-color-${a.color}-${a.shade})`,border:`${g(1)} solid var(--mantine-color-${a.color}-${a.shade})`}:{background:`transparent`,hover:hn(e,.05),color:e,border:`${g(1)} solid ${e}`}:n===`subtle`?a.isThemeColor?a.shade===void 0?{background:`transparent`,hover:`var(--mantine-color-${e}-light-hover)`,color:`var(--mantine-color-${e}-light-color)`,border:`${g(1)} solid transparent`}:{background:`transparent`,hover:hn(t.colors[a.color][a.shade],.12),color:`var(--mantine-color-${a.color}-${Math.min(a.shade,6)})`,border:`${g(1)} solid transparent`}:{background:`transparent`,hover:hn(e,.12),color:e,border:`${g(1)} solid transparent`}:n===`transparent`?a.isThemeColor?a.shade===void 0?{background:`transparent`,hover:`transparent`,color:`var(--mantine-color-${e}-light-color)`,border:`${g(1)} solid transparent`}:{background:`transparent`,hover:`transparent`,color:`var(--mantine-color-${a.color}-${Math.min(a.shade,6)})`,border:`${g(1)} solid transparent`}:{background:`transparent`,hover:`transparent`,color:e,border:`${g(1)} solid transparent`}:n===`white`?a.isThemeColor?a.shade===void 0?{background:`var(--mantine-color-white)`,hover:pn(t.white,.01),color:`var(--mantine-color-${e}-filled)`,border:`${g(1)} solid transparent`}:{background:`var(--mantine-color-white)`,hover:pn(t.white,.01),color:`var(--mantine-color-${a.color}-${a.shade})`,border:`${g(1)} solid transparent`}:{background:`var(--mantine-color-white)`,hover:pn(t.white,.01),color:e,border:`${g(1)} solid transparent`}:n===`gradient`?{background:mn(r,t),hover:mn(r,t),color:`var(--mantine-color-white)`,border:`none`}:n==="default"?{background:`var(--mantine-color-default)`,hover:`var(--mantine-color-default-hover)`,color:`var(--mantine-color-default-color)`,border:`${g(1)} solid var(--mantine-color-default-border)`}:{}};function vn({color:e,theme:t,autoContrast:n,colorScheme:r}){return(typeof n==`boolean`?n:t.autoContrast)&&un({color:e||t.primaryColor,theme:t,colorScheme:r}).isLight?`var(--mantine-color-black)`:`var(--mantine-color-white)`}function yn(e,t,n){return vn({color:n===`dark`?e.dark:e.light,theme:t,colorScheme:n,autoContrast:!0})}function bn(e,t){let n=e.colors[e.primaryColor];return fn(n)?e.autoContrast?yn(n,e,t):`var(--mantine-color-white)`:vn({color:n[tn(e,t)],theme:e,autoContrast:null})}function xn(e,t){return typeof e==`boolean`?e:t.autoContrast}var Sn=S.createContext(null);function Cn(){let e=S.use(Sn);if(!e)throw Error(`[@mantine/core] MantineProvider was not found in tree`);return e}function wn(){return Cn().getStyleNonce}function Tn(){return Cn().env||`default`}function En(e,t){let n=typeof window<`u`&&`matchMedia`in window&&window.matchMedia(`(prefers-color-scheme: dark)`)?.matches,r=e===`auto`?n?`dark`:`light`:e;t()?.setAttribute(`data-mantine-color-scheme`,r)}function er({manager:e,defaultColorScheme:t,getRootElement:n,forceColorScheme:r}){let i=S.useRef(null),[a,o]=S.useState(()=>e.get(t)),s=r||a,c=S.useCallback(t=>{r||(En(t,n),o(t),e.set(t))},[e.set,s,r]),l=S.useCallback(()=>{o(t),En(t,n),e.clear()},[e.clear,t]);return S.useEffect(()=>(e.subscribe(o),e.unsubscribe),[e.subscribe,e.unsubscribe]),de(()=>{En(e.get(t),n)},[]),S.useEffect(()=>{if(r)return En(r,n),()=>{};r===void 0&&En(a,n),typeof window<`u`&&`matchMedia`in window&&(i.current=window.matchMedia(`(prefers-color-scheme: dark)`));let e=e=>{a===`auto`&&En(e.matches?`dark`:`light`,n)};return i.current?.addEventListener(`change`,e),()=>i.current?.removeEventListener(`change`,e)},[a,r]),{colorScheme:s,setColorScheme:c,clearColorScheme:l}}var tr=o((e=>{var t=Symbol.for(`react.transitional.element`);function n(e,n,r){var i=null;if(r!==void 0&&(i=``+r),n.key!==void 0&&(i=``+n.key),`key`in n)for(var a in r={},n)a!==`key`&&(r[a]=n[a]);else r=n;return n=r.ref,{$$typeof:t,type:e,key:i,ref:n===void 0?null:n,props:r}}e.Fragment=Symbol.for(`react.fragment`),e.jsx=n,e.jsxs=n})),nr=o(((e,t)=>{t.exports=tr()})),rr={dark:[`#C9C9C9`,`#b8b8b8`,`#828282`,`#696969`,`#424242`,`#3b3b3b`,`#2e2e2e`,`#242424`,`#1f1f1f`,`#141414`],gray:[`#f8f9fa`,`#f1f3f5`,`#e9ecef`,`#dee2e6`,`#ced4da`,`#adb5bd`,`#868e96`,`#495057`,`#343a40`,`#212529`],red:[`#fff5f5`,`#ffe3e3`,`#ffc9c9`,`#ffa8a8`,`#ff8787`,`#ff6b6b`,`#fa5252`,`#f03e3e`,`#e03131`,`#c92a2a`],pink:[`#fff0f6`,`#ffdeeb`,`#fcc2d7`,`#faa2c1`,`#f783ac`,`#f06595`,`#e64980`,`#d6336c`,`#c2255c`,`#a61e4d`],grape:[`#f8f0fc`,`#f3d9fa`,`#eebefa`,`#e599f7`,`#da77f2`,`#cc5de8`,`#be4bdb`,`#ae3ec9`,`#9c36b5`,`#862e9c`],violet:[`#f3f0ff`,`#e5dbff`,`#d0bfff`,`#b197fc`,`#9775fa`,`#845ef7`,`#7950f2`,`#7048e8`,`#6741d9`,`#5f3dc4`],indigo:[`#edf2ff`,`#dbe4ff`,`#bac8ff`,`#91a7ff`,`#748ffc`,`#5c7cfa`,`#4c6ef5`,`#4263eb`,`#3b5bdb`,`#364fc7`],blue:[`#e7f5ff`,`#d0ebff`,`#a5d8ff`,`#74c0fc`,`#4dabf7`,`#339af0`,`#228be6`,`#1c7ed6`,`#1971c2`,`#1864ab`],cyan:[`#e3fafc`,`#c5f6fa`,`#99e9f2`,`#66d9e8`,`#3bc9db`,`#22b8cf`,`#15aabf`,`#1098ad`,`#0c8599`,`#0b7285`],teal:[`#e6fcf5`,`#c3fae8`,`#96f2d7`,`#63e6be`,`#38d9a9`,`#20c997`,`#12b886`,`#0ca678`,`#099268`,`#087f5b`],green:[`#ebfbee`,`#d3f9d8`,`#b2f2bb`,`#8ce99a`,`#69db7c`,`#51cf66`,`#40c057`,`#37b24d`,`#2f9e44`,`#2b8a3e`],lime:[`#f4fce3`,`#e9fac8`,`#d8f5a2`,`#c0eb75`,`#a9e34b`,`#94d82d`,`#82c91e`,`#74b816`,`#66a80f`,`#5c940d`],yellow:[`#fff9db`,`#fff3bf`,`#ffec99`,`#ffe066`,`#ffd43b`,`#fcc419`,`#fab005`,`#f59f00`,`#f08c00`,`#e67700`],orange:[`#fff4e6`,`#ffe8cc`,`#ffd8a8`,`#ffc078`,`#ffa94d`,`#ff922b`,`#fd7e14`,`#f76707`,`#e8590c`,`#d9480f`]},ir=`-apple-system, BlinkMacSystemFont, Segoe UI, Roboto, Helvetica, Arial, sans-serif, Apple Color Emoji, Segoe UI Emoji`,ar={scale:1,fontSmoothing:!0,focusRing:`auto`,white:`#fff`,black:`#000`,colors:rr,primaryShade:{light:6,dark:8},primaryColor:`blue`,variantColorResolver:_n,autoContrast:!1,luminanceThreshold:.3,fontFamily:ir,fontFamilyMonospace:`ui-monospace, SFMono-Regular, Menlo, Monaco, Consolas, Liberation Mono, Courier New, monospace`,respectReducedMotion:!1,cursorType:`default`,defaultGradient:{from:`blue`,to:`cyan`,deg:45},defaultRadius:`md`,activeClassName:`mantine-active`,focusClassName:``,headings:{fontFamily:ir,fontWeight:`700`,textWrap:`wrap`,sizes:{h1:{fontSize:g(34),lineHeight:`1.3`},h2:{fontSize:g(26),lineHeight:`1.35`},h3:{fontSize:g(22),lineHeight:`1.4`},h4:{fontSize:g(18),lineHeight:`1.45`},h5:{fontSize:g(16),lineHeight:`1.5`},h6:{fontSize:g(14),lineHeight:`1.5`}}},fontSizes:{xs:g(12),sm:g(14),md:g(16),lg:g(18),xl:g(20)},lineHeights:{xs:`1.4`,sm:`1.45`,md:`1.55`,lg:`1.6`,xl:`1.65`},fontWeights:{regular:`400`,medium:`600`,bold:`700`},radius:{xs:g(2),sm:g(4),md:g(8),lg:g(16),xl:g(32)},spacing:{xs:g(10),sm:g(12),md:g(16),lg:g(20),xl:g(32)},breakpoints:{xs:`36em`,sm:`48em`,md:`62em`,lg:`75em`,xl:`88em`},shadows:{xs:`0 ${g(1)} ${g(3)} rgba(0, 0, 0, 0.05), 0 ${g(1)} ${g(2)} rgba(0, 0, 0, 0.1)`,sm:`0 ${g(1)} ${g(3)} rgba(0, 0, 0, 0.05), rgba(0, 0, 0, 0.05) 0 ${g(10)} ${g(15)} ${g(-5)}, rgba(0, 0, 0, 0.04) 0 ${g(7)} ${g(7)} ${g(-5)}`,md:`0 ${g(1)} ${g(3)} rgba(0, 0, 0, 0.05), rgba(0, 0, 0, 0.05) 0 ${g(20)} ${g(25)} ${g(-5)}, rgba(0, 0, 0, 0.04) 0 ${g(10)} ${g(10)} ${g(-5)}`,lg:`0 ${g(1)} ${g(3)} rgba(0, 0, 0, 0.05), rgba(0, 0, 0, 0.05) 0 ${g(28)} ${g(23)} ${g(-7)}, rgba(0, 0, 0, 0.04) 0 ${g(12)} ${g(12)} ${g(-7)}`,xl:`0 ${g(1)} ${g(3)} rgba(0, 0, 0, 0.05), rgba(0, 0, 0, 0.05) 0 ${g(36)} ${g(28)} ${g(-7)}, rgba(0, 0, 0, 0.04) 0 ${g(17)} ${g(17)} ${g(-7)}`},other:{},components:{}},or=`[@mantine/core] MantineProvider: Invalid theme.primaryColor, it accepts only key of theme.colors, learn more – https://mantine.dev/theming/colors/#primary-color`,sr=`[@mantine/core] MantineProvider: Invalid theme.primaryShade, it accepts only 0-9 integers or an object { light: 0-9, dark: 0-9 }`;function cr(e){return e<0||e>9?!1:parseInt(e.toString(),10)===e}function lr(e){if(!(e.primaryColor in e.colors))throw Error(or);if(typeof e.primaryShade==`object`&&(!cr(e.primaryShade.dark)||!cr(e.primaryShade.light))||typeof e.primaryShade==`number`&&!cr(e.primaryShade))throw Error(sr)}function ur(e,t){if(!t)return lr(e),e;let n=f(e,t);return t.fontFamily&&!t.headings?.fontFamily&&(n.headings={...n.headings,fontFamily:t.fontFamily}),lr(n),n}var V=nr(),dr=S.createContext(null),fr=()=>S.use(dr)||ar;function pr(){let e=S.use(dr);if(!e)throw Error(`@mantine/core: MantineProvider was not found in component tree, make sure you have it in your app`);return e}function H({theme:e,children:t,inherit:n=!0}){let r=fr(),i=S.useMemo(()=>ur(n?r:ar,e),[e,r,n]);return V.jsx(dr,{value:i,children:t})}H.displayName=`@mantine/core/MantineThemeProvider`;function mr(e){return Object.entries(e).map(([e,t])=>`${e}: ${t};`).join(``)}function hr(e,t){let n=t?[t]:[`:root`,`:host`],r=mr(e.variables),i=r?`${n.join(`, `)}{${r}}`:``,a=mr(e.dark),o=mr(e.light),s=e=>n.map(t=>t===`:host`?`${t}([data-mantine-color-scheme="${e}"])`:`${t}[data-mantine-color-scheme="${e}"]`).join(`, `);return`${i}

${a?`${s(`dark`)}{${a}}`:``}

${o?`${s(`light`)}{${o}}`:``}`}function gr({theme:e,color:t,colorScheme:n,name:r=t,withColorValues:i=!0}){if(!e.colors[t])return{};if(n===`light`){let n=tn(e,`light`),a={[`--mantine-color-${r}-text`]:`var(--mantine-color-${r}-filled)`,[`--mantine-color-${r}-filled`]:`var(--mantine-color-${r}-${n})`,[`--mantine-color-${r}-filled-hover`]:`var(--mantine-color-${r}-${n===9?8:n+1})`,[`--mantine-color-${r}-light`]:`var(--mantine-color-${r}-1)`,[`--mantine-color-${r}-light-hover`]:`var(--mantine-color-${r}-2)`,[`--mantine-color-${r}-light-color`]:`var(--mantine-color-${r}-9)`,[`--mantine-color-${r}-outline`]:`var(--mantine-color-${r}-${n})`,[`--mantine-color-${r}-outline-hover`]:gn(e.colors[t][n],.05)};return i?{[`--mantine-color-${r}-0`]:e.colors[t][0],[`--mantine-color-${r}-1`]:e.colors[t][1],[`--mantine-color-${r}-2`]:e.colors[t][2],[`--mantine-color-${r}-3`]:e.colors[t][3],[`--mantine-color-${r}-4`]:e.colors[t][4],[`--mantine-color-${r}-5`]:e.colors[t][5],[`--mantine-color-${r}-6`]:e.colors[t][6],[`--mantine-color-${r}-7`]:e.colors[t][7],[`--mantine-color-${r}-8`]:e.colors[t][8],[`--mantine-color-${r}-9`]:e.colors[t][9],...a}:a}let a=tn(e,`dark`),o={[`--mantine-color-${r}-text`]:`var(--mantine-color-${r}-4)`,[`--mantine-color-${r}-filled`]:`var(--mantine-color-${r}-${a})`,[`--mantine-color-${r}-filled-hover`]:`var(--mantine-color-${r}-${a===9?8:a+1})`,[`--mantine-color-${r}-light`]:pn(e.colors[t][9],.5),[`--mantine-color-${r}-light-hover`]:pn(e.colors[t][9],.3),[`--mantine-color-${r}-light-color`]:`var(--mantine-color-${r}-0)`,[`--mantine-color-${r}-outline`]:`var(--mantine-color-${r}-${Math.max(a-4,0)})`,[`--mantine-color-${r}-outline-hover`]:gn(e.colors[t][Math.max(a-4,0)],.05)};return i?{[`--mantine-color-${r}-0`]:e.colors[t][0],[`--mantine-color-${r}-1`]:e.colors[t][1],[`--mantine-color-${r}-2`]:e.colors[t][2],[`--mantine-color-${r}-3`]:e.colors[t][3],[`--mantine-color-${r}-4`]:e.colors[t][4],[`--mantine-color-${r}-5`]:e.colors[t][5],[`--mantine-color-${r}-6`]:e.colors[t][6],[`--mantine-color-${r}-7`]:e.colors[t][7],[`--mantine-color-${r}-8`]:e.colors[t][8],[`--mantine-color-${r}-9`]:e.colors[t][9],...o}:o}function _r(e,t,n){l(t).forEach(r=>Object.assign(e,{[`--mantine-${n}-${r}`]:t[r]}))}var vr=e=>{let t=tn(e,`light`),n=e.defaultRadius in e.radius?e.radius[e.defaultRadius]:g(e.defaultRadius),r={variables:{"--mantine-z-index-app":`100`,"--mantine-z-index-modal":`200`,"--mantine-z-index-popover":`300`,"--mantine-z-index-overlay":`400`,"--mantine-z-index-max":`9999`,"--mantine-scale":e.scale.toString(),"--mantine-cursor-type":e.cursorType,"--mantine-webkit-font-smoothing":e.fontSmoothing?`antialiased`:`unset`,"--mantine-moz-font-smoothing":e.fontSmoothing?`grayscale`:`unset`,"--mantine-color-white":e.white,"--mantine-color-black":e.black,"--mantine-line-height":e.lineHeights.md,"--mantine-font-family":e.fontFamily,"--mantine-font-family-monospace":e.fontFamilyMonospace,"--mantine-font-family-headings":e.headings.fontFamily,"--mantine-heading-font-weight":e.headings.fontWeight,"--mantine-heading-text-wrap":e.headings.textWrap,"--mantine-radius-default":n,"--mantine-primary-color-filled":`var(--mantine-color-${e.primaryColor}-filled)`,"--mantine-primary-color-filled-hover":`var(--mantine-color-${e.primaryColor}-filled-hover)`,"--mantine-primary-color-light":`var(--mantine-color-${e.primaryColor}-light)`,"--mantine-primary-color-light-hover":`var(--mantine-color-${e.primaryColor}-light-hover)`,"--mantine-primary-color-light-color":`var(--mantine-color-${e.primaryColor}-light-color)`},light:{"--mantine-color-scheme":`light`,"--mantine-primary-color-contrast":bn(e,`light`),"--mantine-color-bright":`var(--mantine-color-black)`,"--mantine-color-text":e.black,"--mantine-color-body":e.white,"--mantine-color-error":`var(--mantine-color-red-6)`,"--mantine-color-success":`var(--mantine-color-teal-8)`,"--mantine-color-placeholder":`var(--mantine-color-gray-5)`,"--mantine-color-anchor":`var(--mantine-color-${e.primaryColor}-${t})`,"--mantine-color-default":`var(--mantine-color-white)`,"--mantine-color-default-hover":`var(--mantine-color-gray-0)`,"--mantine-color-default-color":`var(--mantine-color-black)`,"--mantine-color-default-border":`var(--mantine-color-gray-4)`,"--mantine-color-dimmed":`var(--mantine-color-gray-6)`,"--mantine-color-disabled":`var(--mantine-color-gray-2)`,"--mantine-color-disabled-color":`var(--mantine-color-gray-5)`,"--mantine-color-disabled-border":`var(--mantine-color-gray-3)`},dark:{"--mantine-color-scheme":`dark`,"--mantine-primary-color-contrast":bn(e,`dark`),"--mantine-color-bright":`var(--mantine-color-white)`,"--mantine-color-text":`var(--mantine-color-dark-0)`,"--mantine-color-body":`var(--mantine-color-dark-7)`,"--mantine-color-error":`var(--mantine-color-red-8)`,"--mantine-color-success":`var(--mantine-color-teal-8)`,"--mantine-color-placeholder":`var(--mantine-color-dark-3)`,"--mantine-color-anchor":`var(--mantine-color-${e.primaryColor}-4)`,"--mantine-color-default":`var(--mantine-color-dark-6)`,"--mantine-color-default-hover":`var(--mantine-color-dark-5)`,"--mantine-color-default-color":`var(--mantine-color-white)`,"--mantine-color-default-border":`var(--mantine-color-dark-4)`,"--mantine-color-dimmed":`var(--mantine-color-dark-2)`,"--mantine-color-disabled":`var(--mantine-color-dark-6)`,"--mantine-color-disabled-color":`var(--mantine-color-dark-3)`,"--mantine-color-disabled-border":`var(--mantine-color-dark-4)`}};_r(r.variables,e.breakpoints,`breakpoint`),_r(r.variables,e.spacing,`spacing`),_r(r.variables,e.fontSizes,`font-size`),_r(r.variables,e.lineHeights,`line-height`),_r(r.variables,e.shadows,`shadow`),_r(r.variables,e.radius,`radius`),_r(r.variables,e.fontWeights,`font-weight`),e.colors[e.primaryColor].forEach((t,n)=>{r.variables[`--mantine-primary-color-${n}`]=`var(--mantine-color-${e.primaryColor}-${n})`}),l(e.colors).forEach(t=>{let n=e.colors[t];fn(n)?(Object.assign(r.light,gr({theme:e,name:n.name,color:n.light,colorScheme:`light`,withColorValues:!0})),Object.assign(r.dark,gr({theme:e,name:n.name,color:n.dark,colorScheme:`dark`,withColorValues:!0})),r.light[`--mantine-color-${n.name}-contrast`]=yn(n,e,`light`),r.dark[`--mantine-color-${n.name}-contrast`]=yn(n,e,`dark`)):(n.forEach((e,n)=>{r.variables[`--mantine-color-${t}-${n}`]=e}),Object.assign(r.light,gr({theme:e,color:t,colorScheme:`light`,withColorValues:!1})),Object.assign(r.dark,gr({theme:e,color:t,colorScheme:`dark`,withColorValues:!1})))});let i=e.headings.sizes;return l(i).forEach(t=>{r.variables[`--mantine-${t}-font-size`]=i[t].fontSize,r.variables[`--mantine-${t}-line-height`]=i[t].lineHeight,r.variables[`--mantine-${t}-font-weight`]=i[t].fontWeight||e.headings.fontWeight}),r};function yr(){let e=pr(),t=wn(),n=l(e.breakpoints).reduce((t,n)=>{let r=e.breakpoints[n].includes(`px`),i=p(e.breakpoints[n]);return`${t}@media (max-width: ${r?`${i-.1}px`:_(i-.1)}) {.mantine-visible-from-${n} {display: none !important;}}@media (min-width: ${r?`${i}px`:_(i)}) {.mantine-hidden-from-${n} {display: none !important;}}`},``);return V.jsx(`style`,{"data-mantine-styles":`classes`,nonce:t?.(),children:n})}function br({theme:e,generator:t}){let n=vr(e),r=t?.(e);return r?f(n,r):n}var xr=vr(ar);function Sr(e){let t={variables:{},light:{},dark:{}};return l(e.variables).forEach(n=>{xr.variables[n]!==e.variables[n]&&(t.variables[n]=e.variables[n])}),l(e.light).forEach(n=>{xr.light[n]!==e.light[n]&&(t.light[n]=e.light[n])}),l(e.dark).forEach(n=>{xr.dark[n]!==e.dark[n]&&(t.dark[n]=e.dark[n])}),t}function Cr({cssVariablesSelector:e,deduplicateCssVariables:t}){let n=pr(),r=wn(),i=br({theme:n,generator:Cn().cssVariablesResolver}),a=(e===void 0||e===`:root`||e===`:host`)&&t,o=hr(a?Sr(i):i,e);return o?V.jsx(`style`,{"data-mantine-styles":!0,nonce:r?.(),children:`${o}${a?``:function(e){return hr({variables:{},dark:{"--mantine-color-scheme":`dark`},light:{"--mantine-color-scheme":`light`}},e)}(e)}`}):null}Cr.displayName=`@mantine/CssVariables`;function wr({respectReducedMotion:e,getRootElement:t}){de(()=>{e&&t()?.setAttribute(`data-respect-reduced-motion`,`true`)},[e])}function Tr({theme:e,children:t,getStyleNonce:n,withStaticClasses:r=!0,withGlobalClasses:i=!0,deduplicateCssVariables:a=!0,withCssVariables:o=!0,cssVariablesSelector:s,classNamesPrefix:c=`mantine`,colorSchemeManager:l=en(),defaultColorScheme:u=`light`,getRootElement:d=()=>document.documentElement,cssVariablesResolver:f,forceColorScheme:p,stylesTransform:m,env:h,deduplicateInlineStyles:g=!1}){let{colorScheme:_,setColorScheme:v,clearColorScheme:y}=er({defaultColorScheme:u,forceColorScheme:p,manager:l,getRootElement:d});return wr({respectReducedMotion:e?.respectReducedMotion||!1,getRootElement:d}),V.jsx(Sn,{value:{colorScheme:_,setColorScheme:v,clearColorScheme:y,getRootElement:d,classNamesPrefix:c,getStyleNonce:n,cssVariablesResolver:f,cssVariablesSelector:s??`:root`,withStaticClasses:r,stylesTransform:m,env:h,deduplicateInlineStyles:g},children:V.jsxs(H,{theme:e,children:[o&&V.jsx(Cr,{cssVariablesSelector:s,deduplicateCssVariables:a}),i&&V.jsx(yr,{}),t]})})}Tr.displayName=`@mantine/core/MantineProvider`;function U(e,t,n){let r=pr(),i=(Array.isArray(e)?e:[e]).filter(Boolean),a={};for(let e of i){let t=r.components[e]?.defaultProps,n=typeof t==`function`?t(r):t;n&&(a={...a,...n})}return{...t,...a,...v(n)}}function Er({classNames:e,styles:t,props:n,stylesCtx:r}){let i=pr();return{resolvedClassNames:e===void 0?void 0:wt({theme:i,classNames:e,props:n,stylesCtx:r||void 0}),resolvedStyles:t===void 0?void 0:Tt({theme:i,styles:t,props:n,stylesCtx:r||void 0})}}var ei={always:`mantine-focus-always`,auto:`mantine-focus-auto`,never:`mantine-focus-never`};function ti({theme:e,options:t,unstyled:n}){return xt(t?.focusable&&!n&&(e.focusClassName||ei[e.focusRing]),t?.active&&!n&&e.activeClassName)}function ni(e,t,n=1){if(Object.is(e,t))return!0;if(n===0||typeof e!=`object`||typeof t!=`object`||e===null||t===null)return!1;if(Array.isArray(e)||Array.isArray(t)){if(!Array.isArray(e)||!Array.isArray(t)||e.length!==t.length)return!1;for(let r=0;r<e.length;r+=1)if(!ni(e[r],t[r],n-1))return!1;return!0}let r=Object.keys(e);if(r.length!==Object.keys(t).length)return!1;for(let i of r)if(!Object.hasOwn(t,i)||!ni(e[i],t[i],n-1))return!1;return!0}function ri({selector:e,stylesCtx:t,options:n,props:r,theme:i}){return wt({theme:i,classNames:n?.classNames,props:n?.props||r,stylesCtx:t})[e]}function ii({selector:e,stylesCtx:t,theme:n,classNames:r,props:i}){return wt({theme:n,classNames:r,props:i,stylesCtx:t})[e]}function ai({rootSelector:e,selector:t,className:n}){return e===t?n:void 0}function oi({selector:e,classes:t,unstyled:n}){return n?void 0:t[e]}function si({themeName:e,classNamesPrefix:t,selector:n,withStaticClass:r}){return r===!1?[]:e.map(e=>`${t}-${e}-${n}`)}function ci({options:e,classes:t,selector:n,unstyled:r}){return e?.variant&&!r?t[`${n}--${e.variant}`]:void 0}function li({theme:e,options:t,themeName:n,selector:r,classNamesPrefix:i,resolvedClassNames:a,resolvedThemeClassNames:o,classes:s,unstyled:c,className:l,rootSelector:u,props:d,stylesCtx:f,withStaticClasses:p,headless:m,transformedStyles:h}){return xt(ti({theme:e,options:t,unstyled:c||m}),o.map(e=>e[r]),ci({options:t,classes:s,selector:r,unstyled:c||m}),a[r],ii({selector:r,stylesCtx:f,theme:e,classNames:h,props:d}),ri({selector:r,stylesCtx:f,options:t,props:d,theme:e}),ai({rootSelector:u,selector:r,className:l}),oi({selector:r,classes:s,unstyled:c||m}),p&&!m&&si({themeName:n,classNamesPrefix:i,selector:r,withStaticClass:t?.withStaticClass}),t?.className)}function ui({style:e,theme:t}){return Array.isArray(e)?e.reduce((e,n)=>({...e,...ui({style:n,theme:t})}),{}):typeof e==`function`?e(t):e??{}}function di({theme:e,selector:t,options:n,props:r,stylesCtx:i,rootSelector:a,withStylesTransform:o,resolvedStyles:s,resolvedThemeStyles:c,resolvedVars:l,resolvedRootStyle:u}){return{...c[t],...s[t],...!o&&Tt({theme:e,styles:n?.styles,props:n?.props||r,stylesCtx:i})[t],...l[t],...a===t?u:null,...ui({style:n?.style,theme:e})}}function fi({props:e,stylesCtx:t,themeName:n,theme:r}){let i=(0,Cn().stylesTransform?.styles)?.();return{getTransformedStyles:a=>i?[...a.map(n=>i(n,{props:e,theme:r,ctx:t})),...n.map(n=>i(r.components[n]?.styles,{props:e,theme:r,ctx:t}))].filter(Boolean):[],withStylesTransform:!!i}}function W({name:e,classes:t,props:n,stylesCtx:r,className:i,style:a,rootSelector:o=`root`,unstyled:s,classNames:c,styles:l,vars:u,varsResolver:d,attributes:f,stable:p}){let m=pr(),h=Cn().classNamesPrefix,g=Cn().withStaticClasses,_=Cn().headless,y=(Array.isArray(e)?e:[e]).filter(e=>e),{withStylesTransform:b,getTransformedStyles:x}=fi({props:n,stylesCtx:r,themeName:y,theme:m}),C=wt({theme:m,classNames:c,props:n,stylesCtx:r}),w=y.map(e=>wt({theme:m,classNames:m.components[e]?.classNames,props:n,stylesCtx:r})),T=b?{}:Tt({theme:m,styles:l,props:n,stylesCtx:r}),E={};if(!b)for(let e of y){let t=Tt({theme:m,styles:m.components[e]?.styles,props:n,stylesCtx:r});for(let e of Object.keys(t))E[e]={...E[e],...t[e]}}let D=[_?{}:d?.(m,n,r),...y.map(e=>m.components?.[e]?.vars?.(m,n,r)),u?.(m,n,r)].reduce((e,t)=>(t&&Object.keys(t).forEach(n=>{e[n]={...e[n],...v(t[n])}}),e),{}),O=ui({style:a,theme:m});return function(e,t,n){let r=S.useRef(null);return t?(r.current&&ni(r.current.deps,n,3)||(r.current={deps:n,getStyles:e}),r.current.getStyles):e}((e,a)=>({...f?.[e],className:li({theme:m,options:a,themeName:y,selector:e,classNamesPrefix:h,resolvedClassNames:C,resolvedThemeClassNames:w,classes:t,unstyled:s,className:i,rootSelector:o,props:n,stylesCtx:r,withStaticClasses:g,headless:_,transformedStyles:x([a?.styles,l])}),style:di({theme:m,selector:e,options:a,props:n,stylesCtx:r,rootSelector:o,withStylesTransform:b,resolvedStyles:T,resolvedThemeStyles:E,resolvedVars:D,resolvedRootStyle:O})}),!!p,[m,h,g,_,b?n:null,t,s,i,o,f,r,C,w,T,E,D,O])}function pi(e){return l(e).reduce((t,n)=>e[n]===void 0?t:`${t}${n.replace(/[A-Z]/g,e=>`-${e.toLowerCase()}`)}:${e[n]};`,``).trim()}function mi({selector:e,styles:t,media:n,container:r}){let i=t?pi(t):``,a=Array.isArray(n)?n.map(t=>`@media${t.query}{${e}{${pi(t.styles)}}}`):[],o=Array.isArray(r)?r.map(t=>`@container ${t.query}{${e}{${pi(t.styles)}}}`):[];return`${i?`${e}{${i}}`:``}${a.join(``)}${o.join(``)}`.trim()}function hi(e){let t=5381;for(let n=0;n<e.length;n++)t=(t<<5)+t+e.charCodeAt(n)|0;return(t>>>0).toString(36)}function gi({deduplicate:e,...t}){let n=wn(),r=mi(t);return e?V.jsx(`style`,{href:`mantine-${hi(r)}`,precedence:`mantine`,nonce:n?.(),children:r}):V.jsx(`style`,{"data-mantine-styles":`inline`,nonce:n?.(),children:r})}function _i(e){let t=5381;for(let n=0;n<e.length;n++)t=(t<<5)+t+e.charCodeAt(n)|0;return(t>>>0).toString(36)}function vi(e){let{m:t,mx:n,my:r,mt:i,mb:a,ml:o,mr:s,me:c,ms:l,mis:u,mie:d,p:f,px:p,py:m,pt:h,pb:g,pl:_,pr:y,pe:b,ps:x,pis:S,pie:C,bd:w,bdrs:T,bg:E,c:D,opacity:O,ff:k,fz:A,fw:j,lts:M,ta:N,lh:ee,fs:P,tt:te,td:ne,w:re,miw:F,maw:ie,h:ae,mih:oe,mah:se,bgsz:ce,bgp:le,bgr:ue,bga:de,pos:I,top:L,left:fe,bottom:R,right:pe,inset:me,display:he,flex:z,hiddenFrom:ge,visibleFrom:_e,lightHidden:ve,darkHidden:ye,sx:be,...xe}=e;return{styleProps:v({m:t,mx:n,my:r,mt:i,mb:a,ml:o,mr:s,me:c,ms:l,mis:u,mie:d,p:f,px:p,py:m,pt:h,pb:g,pl:_,pr:y,pis:S,pie:C,pe:b,ps:x,bd:w,bg:E,c:D,opacity:O,ff:k,fz:A,fw:j,lts:M,ta:N,lh:ee,fs:P,tt:te,td:ne,w:re,miw:F,maw:ie,h:ae,mih:oe,mah:se,bgsz:ce,bgp:le,bgr:ue,bga:de,pos:I,top:L,left:fe,bottom:R,right:pe,inset:me,display:he,flex:z,bdrs:T,hiddenFrom:ge,visibleFrom:_e,lightHidden:ve,darkHidden:ye,sx:be}),rest:xe}}var yi={m:{type:`spacing`,property:`margin`},mt:{type:`spacing`,property:`marginTop`},mb:{type:`spacing`,property:`marginBottom`},ml:{type:`spacing`,property:`marginLeft`},mr:{type:`spacing`,property:`marginRight`},ms:{type:`spacing`,property:`marginInlineStart`},me:{type:`spacing`,property:`marginInlineEnd`},mis:{type:`spacing`,property:`marginInlineStart`},mie:{type:`spacing`,property:`marginInlineEnd`},mx:{type:`spacing`,property:`marginInline`},my:{type:`spacing`,property:`marginBlock`},p:{type:`spacing`,property:`padding`},pt:{type:`spacing`,property:`paddingTop`},pb:{type:`spacing`,property:`paddingBottom`},pl:{type:`spacing`,property:`paddingLeft`},pr:{type:`spacing`,property:`paddingRight`},ps:{type:`spacing`,property:`paddingInlineStart`},pe:{type:`spacing`,property:`paddingInlineEnd`},pis:{type:`spacing`,property:`paddingInlineStart`},pie:{type:`spacing`,property:`paddingInlineEnd`},px:{type:`spacing`,property:`paddingInline`},py:{type:`spacing`,property:`paddingBlock`},bd:{type:`border`,property:`border`},bdrs:{type:`radius`,property:`borderRadius`},bg:{type:`color`,property:`background`},c:{type:`textColor`,property:`color`},opacity:{type:`identity`,property:`opacity`},ff:{type:`fontFamily`,property:`fontFamily`},fz:{type:`fontSize`,property:`fontSize`},fw:{type:`identity`,property:`fontWeight`},lts:{type:`size`,property:`letterSpacing`},ta:{type:`identity`,property:`textAlign`},lh:{type:`lineHeight`,property:`lineHeight`},fs:{type:`identity`,property:`fontStyle`},tt:{type:`identity`,property:`textTransform`},td:{type:`identity`,property:`textDecoration`},w:{type:`spacing`,property:`width`},miw:{type:`spacing`,property:`minWidth`},maw:{type:`spacing`,property:`maxWidth`},h:{type:`spacing`,property:`height`},mih:{type:`spacing`,property:`minHeight`},mah:{type:`spacing`,property:`maxHeight`},bgsz:{type:`size`,property:`backgroundSize`},bgp:{type:`identity`,property:`backgroundPosition`},bgr:{type:`identity`,property:`backgroundRepeat`},bga:{type:`identity`,property:`backgroundAttachment`},pos:{type:`identity`,property:`position`},top:{type:`size`,property:`top`},left:{type:`size`,property:`left`},bottom:{type:`size`,property:`bottom`},right:{type:`size`,property:`right`},inset:{type:`size`,property:`inset`},display:{type:`identity`,property:`display`},flex:{type:`identity`,property:`flex`}};function bi(e,t){let n=un({color:e,theme:t});return n.color===`dimmed`?`var(--mantine-color-dimmed)`:n.color===`bright`?`var(--mantine-color-bright)`:n.variable?`var(${n.variable})`:n.color}var xi={text:`var(--mantine-font-family)`,mono:`var(--mantine-font-family-monospace)`,monospace:`var(--mantine-font-family-monospace)`,heading:`var(--mantine-font-family-headings)`,headings:`var(--mantine-font-family-headings)`},Si=[`h1`,`h2`,`h3`,`h4`,`h5`,`h6`],Ci=[`h1`,`h2`,`h3`,`h4`,`h5`,`h6`],wi={color:bi,textColor:function(e,t){let n=un({color:e,theme:t});return n.isThemeColor&&n.shade===void 0?`var(--mantine-color-${n.color}-text)`:bi(e,t)},fontSize:function(e,t){return typeof e==`string`&&e in t.fontSizes?`var(--mantine-font-size-${e})`:typeof e==`string`&&Si.includes(e)?`var(--mantine-${e}-font-size)`:typeof e==`number`||typeof e==`string`?g(e):e},spacing:function(e,t){if(typeof e==`number`)return g(e);if(typeof e==`string`){let n=e.replace(`-`,``);if(!(n in t.spacing))return g(e);let r=`--mantine-spacing-${n}`;return e.startsWith(`-`)?`calc(var(${r}) * -1)`:`var(${r})`}return e},radius:function(e,t){return typeof e==`string`&&e in t.radius?`var(--mantine-radius-${e})`:typeof e==`number`||typeof e==`string`?g(e):e},identity:function(e){return e},size:function(e){return typeof e==`number`?g(e):e},lineHeight:function(e,t){return typeof e==`string`&&e in t.lineHeights?`var(--mantine-line-height-${e})`:typeof e==`string`&&Ci.includes(e)?`var(--mantine-${e}-line-height)`:e},fontFamily:function(e){return typeof e==`string`&&e in xi?xi[e]:e},border:function(e,t){if(typeof e==`number`)return g(e);if(typeof e==`string`){let[n,r,...i]=e.split(` `).filter(e=>e.trim()!==``),a=`${g(n)}`;return r&&(a+=` ${r}`),i.length>0&&(a+=` ${bi(i.join(` `),t)}`),a.trim()}return e}};function Ti(e){return e.replace(`(min-width: `,``).replace(`em)`,``)}function Ei({media:e,...t}){let n=Object.keys(e).sort((e,t)=>Number(Ti(e))-Number(Ti(t))).map(t=>({query:t,styles:e[t]}));return{...t,media:n}}function ea(e){if(typeof e!=`object`||!e)return!1;let t=Object.keys(e);return t.length!==1||t[0]!==`base`}function ta({styleProps:e,data:t,theme:n}){return Ei(l(e).reduce((r,i)=>{var a,o;if(i===`hiddenFrom`||i===`visibleFrom`||i===`sx`)return r;let s=t[i],c=Array.isArray(s.property)?s.property:[s.property],u=typeof(a=e[i])==`object`&&a?`base`in a?a.base:void 0:a;if(!ea(e[i]))return c.forEach(e=>{r.inlineStyles[e]=wi[s.type](u,n)}),r;r.hasResponsiveStyles=!0;let d=typeof(o=e[i])==`object`&&o?l(o).filter(e=>e!==`base`):[];return c.forEach(t=>{u!=null&&(r.styles[t]=wi[s.type](u,n)),d.forEach(a=>{let o=`(min-width: ${n.breakpoints[a]})`;r.media[o]={...r.media[o],[t]:wi[s.type](function(e,t){return typeof e==`object`&&e&&t in e?e[t]:e}(e[i],a),n)}})}),r},{hasResponsiveStyles:!1,styles:{},inlineStyles:{},media:{}}))}function na(){return`__m__-${S.useId().replace(/[:«»]/g,``)}`}function ra(e,t){return Array.isArray(e)?[...e].reduce((e,n)=>({...e,...ra(n,t)}),{}):typeof e==`function`?e(t):e??{}}var ia=function(e){return e};function aa(e){return e}function G(e){let t=e;return t.extend=aa,t.withProps=e=>{let n=n=>V.jsx(t,{...e,...n});return n.extend=t.extend,n.displayName=`WithProps(${t.displayName})`,n},t}function oa(e){return G(e)}function sa(e){let t=e;return t.withProps=e=>{let n=n=>V.jsx(t,{...e,...n});return n.extend=t.extend,n.displayName=`WithProps(${t.displayName})`,n},t.extend=aa,t}function ca(e){return`data-${(e.startsWith(`data-`)?e.slice(5):e).replace(/([a-z])([A-Z])/g,`$1-$2`).toLowerCase()}`}function la(e){return e?typeof e==`string`?{[ca(e)]:!0}:Array.isArray(e)?[...e].reduce((e,t)=>({...e,...la(t)}),{}):function(e){return Object.keys(e).reduce((t,n)=>{let r=e[n];return r===void 0||r===``||r===!1||r===null||(t[ca(n)]=e[n]),t},{})}(e):null}function ua(e,t){return Array.isArray(e)?[...e].reduce((e,n)=>({...e,...ua(n,t)}),{}):typeof e==`function`?e(t):e??{}}function da({theme:e,style:t,vars:n,styleProps:r}){let i=ua(t,e),a=ua(n,e);return{...i,...a,...r}}function fa({component:e,style:t,__vars:n,className:r,variant:i,mod:a,size:o,hiddenFrom:s,visibleFrom:c,lightHidden:l,darkHidden:u,renderRoot:d,__size:f,ref:p,...m}){let h=pr(),g=e||`div`,{styleProps:_,rest:v}=vi(m),b=(0,Cn().stylesTransform?.sx)?.()?.(_.sx),x=na(),S=ta({styleProps:_,theme:h,data:yi}),C=Cn().deduplicateInlineStyles,w=C&&S.hasResponsiveStyles?function(e,t){return`__mdi__-${_i(`${e?pi(e):``}|${Array.isArray(t)?t.map(e=>`${e.query}:${pi(e.styles)}`).join(`|`):``}`)}`}(S.styles,S.media):x,T={ref:p,style:da({theme:h,style:t,vars:n,styleProps:S.inlineStyles}),className:xt(r,b,{[w]:S.hasResponsiveStyles,"mantine-light-hidden":l,"mantine-dark-hidden":u,[`mantine-hidden-from-${s}`]:s,[`mantine-visible-from-${c}`]:c}),"data-variant":i,"data-size":y(o)?void 0:o||void 0,size:f,...la(a),...v};return V.jsxs(V.Fragment,{children:[S.hasResponsiveStyles&&V.jsx(gi,{selector:`.${w}`,styles:S.styles,media:S.media,deduplicate:C}),typeof d==`function`?d(T):V.jsx(g,{...T})]})}fa.displayName=`@mantine/core/Box`;var K=ia(fa),pa=S.createContext({dir:`ltr`,toggleDirection:()=>{},setDirection:()=>{}});function ma(){return S.use(pa)}function ha(){return typeof window<`u`}function ga(e){return ya(e)?(e.nodeName||``).toLowerCase():`#document`}function _a(e){var t;return(e==null||(t=e.ownerDocument)==null?void 0:t.defaultView)||window}function va(e){return((ya(e)?e.ownerDocument:e.document)||window.document)?.documentElement}function ya(e){return ha()?e instanceof Node||e instanceof _a(e).Node:!1}function ba(e){return ha()?e instanceof Element||e instanceof _a(e).Element:!1}function xa(e){return ha()?e instanceof HTMLElement||e instanceof _a(e).HTMLElement:!1}function Sa(e){return!ha()||typeof ShadowRoot>`u`?!1:e instanceof ShadowRoot||e instanceof _a(e).ShadowRoot}function Ca(e){let{overflow:t,overflowX:n,overflowY:r,display:i}=co(e);return/auto|scroll|overlay|hidden|clip/.test(t+r+n)&&i!==`inline`&&i!==`contents`}function wa(e){return/^(table|td|th)$/.test(ga(e))}var Ta=[`:popover-open`,`:modal`];function Ea(e){if(typeof e.matches!=`function`)return!1;for(let t=0;t<Ta.length;)try{if(e.matches(Ta[t]))return!0;t++}catch{Ta.splice(t,1)}return!1}var eo=/transform|translate|scale|rotate|perspective|filter/,to=/paint|layout|strict|content/,no=e=>!!e&&e!==`none`,ro;function io(e){let t=ba(e)?co(e):e;return no(t.transform)||no(t.translate)||no(t.scale)||no(t.rotate)||no(t.perspective)||!oo()&&(no(t.backdropFilter)||no(t.filter))||eo.test(t.willChange||``)||to.test(t.contain||``)}function ao(e){let t=uo(e);for(;xa(t)&&!so(t);){if(io(t))return t;if(Ea(t))return null;t=uo(t)}return null}function oo(){return ro??=typeof CSS<`u`&&CSS.supports&&CSS.supports(`-webkit-backdrop-filter`,`none`)}function so(e){return/^(html|body|#document)$/.test(ga(e))}function co(e){return _a(e).getComputedStyle(e)}function lo(e){return ba(e)?{scrollLeft:e.scrollLeft,scrollTop:e.scrollTop}:{scrollLeft:e.scrollX,scrollTop:e.scrollY}}function uo(e){if(ga(e)===`html`)return e;let t=e.assignedSlot||e.parentNode||Sa(e)&&e.host||va(e);return Sa(t)?t.host:t}function fo(e){let t=uo(e);return so(t)?(e.ownerDocument||e).body||va(e):xa(t)&&Ca(t)?t:fo(t)}function po(e,t,n){t===void 0&&(t=[]),n===void 0&&(n=!0);let r=fo(e),i=r===e.ownerDocument?.body||r===va(e),a=_a(r);if(i){let e=mo(a);return t.concat(a,a.visualViewport||[],r&&Ca(r)?r:[],e&&n?po(e):[])}return t.concat(r,po(r,[],n))}function mo(e){return e.parent&&Object.getPrototypeOf(e.parent)?e.frameElement:null}var ho=[`top`,`right`,`bottom`,`left`],go=Math.min,_o=Math.max,vo=Math.round,yo=Math.floor,bo=e=>({x:e,y:e}),xo={left:`right`,right:`left`,bottom:`top`,top:`bottom`};function So(e,t,n){return _o(e,go(t,n))}function Co(e,t){return typeof e==`function`?e(t):e}function wo(e){return e.split(`-`)[0]}function To(e){return e.split(`-`)[1]}function Eo(e){return e===`x`?`y`:`x`}function es(e){return e===`y`?`height`:`width`}function ts(e){let t=e[0];return t===`t`||t===`b`?`y`:`x`}function ns(e){return Eo(ts(e))}function rs(e){return e.includes(`start`)?e.replace(`start`,`end`):e.replace(`end`,`start`)}function is(e){let t=wo(e);return xo[t]+e.slice(t.length)}function as(e){return typeof e==`number`?{top:e,right:e,bottom:e,left:e}:{top:e.top??0,right:e.right??0,bottom:e.bottom??0,left:e.left??0}}function os(e){let{x:t,y:n,width:r,height:i}=e;return{width:r,height:i,top:n,left:t,right:t+r,bottom:n+i,x:t,y:n}}function ss(){let e=navigator.userAgentData;return e&&Array.isArray(e.brands)?e.brands.map(e=>{let{brand:t,version:n}=e;return t+`/`+n}).join(` `):navigator.userAgent}var cs=`data-floating-ui-focusable`,ls=`input:not([type='hidden']):not([disabled]),[contenteditable]:not([contenteditable='false']),textarea:not([disabled])`;function us(e){let t=e.activeElement;for(;((n=t)==null||(n=n.shadowRoot)==null?void 0:n.activeElement)!=null;){var n;t=t.shadowRoot.activeElement}return t}function ds(e,t){if(!e||!t)return!1;let n=t.getRootNode==null?void 0:t.getRootNode();if(e.contains(t))return!0;if(n&&Sa(n)){let n=t;for(;n;){if(e===n)return!0;n=n.parentNode||n.host}}return!1}function fs(e){return`composedPath`in e?e.composedPath()[0]:e.target}function ps(e,t){if(t==null)return!1;if(`composedPath`in e)return e.composedPath().includes(t);let n=e;return n.target!=null&&t.contains(n.target)}function ms(e){return e?.ownerDocument||document}function hs(e){if(!e||ss().includes(`jsdom/`))return!0;try{return e.matches(`:focus-visible`)}catch{return!0}}function gs(e,t,n){return n===void 0&&(n=!0),e.filter(e=>e.parentId===t&&(!n||e.context?.open)).flatMap(t=>[t,...gs(e,t.id,n)])}function _s(e,t){let n=[`mouse`,`pen`];return t||n.push(``,void 0),n.includes(e)}var vs=typeof document<`u`?S.useLayoutEffect:function(){};function ys(e){let t=S.useRef(e);return vs(()=>{t.current=e}),t}var bs={...S}.useInsertionEffect||(e=>e());function xs(e){let t=S.useRef(()=>{});return bs(()=>{t.current=e}),S.useCallback(function(){var e=[...arguments];return t.current==null?void 0:t.current(...e)},[])}function Ss(e,t,n){let{reference:r,floating:i}=e,a=ts(t),o=ns(t),s=es(a),c=es(o),l=wo(t),u=To(t),d=r[c]/2-i[c]/2;return{[a]:l===`top`||l===`left`?r[a]-i[s]:r[a]+r[s],[o]:r[o]+r[c]/2-i[c]/2+(u?d*(u===`end`?1:-1)*(n&&a===`y`?-1:1):0)}}async function Cs(e,t){t===void 0&&(t={});let{x:n,y:r,platform:i,rects:a,elements:o,strategy:s}=e,{boundary:c=`clippingAncestors`,rootBoundary:l=`viewport`,elementContext:u=`floating`,altBoundary:d=!1,padding:f=0}=Co(t,e),p=as(f),m=o[d?u===`floating`?`reference`:`floating`:u],h=os(await i.getClippingRect({element:await(i.isElement==null?void 0:i.isElement(m))??!0?m:m.contextElement||await(i.getDocumentElement==null?void 0:i.getDocumentElement(o.floating)),boundary:c,rootBoundary:l,strategy:s})),g=u===`floating`?{x:n,y:r,width:a.floating.width,height:a.floating.height}:a.reference,_=await(i.getOffsetParent==null?void 0:i.getOffsetParent(o.floating)),v=os(i.convertOffsetParentRelativeRectToViewportRelativeRect?await i.convertOffsetParentRelativeRectToViewportRelativeRect({elements:o,rect:g,offsetParent:_,strategy:s}):g),y=g.width?v.width/g.width:0,b=g.height?v.height/g.height:0,x=await(i.isElement==null?void 0:i.isElement(_))&&await(i.getScale==null?void 0:i.getScale(_))||{x:y||b||1,y:b||y||1};return{top:(h.top-v.top+p.top)/x.y,bottom:(v.bottom-h.bottom+p.bottom)/x.y,left:(h.left-v.left+p.left)/x.x,right:(v.right-h.right+p.right)/x.x}}var ws=50,Ts=async(e,t,n)=>{let{placement:r=`bottom`,strategy:i=`absolute`,middleware:a=[],platform:o}=n,s=o.detectOverflow?o:{...o,detectOverflow:Cs},c=await(o.isRTL==null?void 0:o.isRTL(t)),l=await o.getElementRects({reference:e,floating:t,strategy:i}),{x:u,y:d}=Ss(l,r,c),f=r,p=0,m={};for(let n=0;n<a.length;n++){let h=a[n];if(!h)continue;let{name:g,fn:_}=h,{x:v,y,data:b,reset:x}=await _({x:u,y:d,initialPlacement:r,placement:f,strategy:i,middlewareData:m,rects:l,platform:s,elements:{reference:e,floating:t}});u=v??u,d=y??d,m[g]={...m[g],...b},x&&p<ws&&(p++,typeof x==`object`&&(x.placement&&(f=x.placement),x.rects&&(l=x.rects===!0?await o.getElementRects({reference:e,floating:t,strategy:i}):x.rects),{x:u,y:d}=Ss(l,f,c)),n=-1)}return{x:u,y:d,placement:f,strategy:i,middlewareData:m}},Es=e=>({name:`arrow`,options:e,async fn(t){let{placement:n,rects:r,platform:i,elements:a,middlewareData:o}=t,{element:s,padding:c=0}=Co(e,t)||{};if(s==null)return{};let l=as(c),u=ns(n),d=es(u),f=await i.getDimensions(s),p=u===`y`,m=p?`top`:`left`,h=p?`bottom`:`right`,g=p?`clientHeight`:`clientWidth`,_=r.reference[d]+r.reference[u]-t[u]-r.floating[d],v=t[u]-r.reference[u],y=await(i.getOffsetParent==null?void 0:i.getOffsetParent(s)),b=y?y[g]:0;b&&await(i.isElement==null?void 0:i.isElement(y))||(b=a.floating[g]||r.floating[d]);let x=_/2-v/2,S=b/2-f[d]/2-1,C=go(l[m],S),w=go(l[h],S),T=b-f[d]-w,E=b/2-f[d]/2+x,D=So(C,E,T),O=!o.arrow&&To(n)!=null&&E!==D&&r.reference[d]/2-(E<C?C:w)-f[d]/2<0,k=O?E<C?E-C:E-T:0;return{[u]:t[u]+k,data:{[u]:D,centerOffset:E-D-k,...O&&{alignmentOffset:k}},reset:O}}}),ec=function(e){return e===void 0&&(e={}),{name:`flip`,options:e,async fn(t){var n,r,i;let{placement:a,middlewareData:o,rects:s,initialPlacement:c,platform:l,elements:u}=t,{mainAxis:d=!0,crossAxis:f=!0,fallbackPlacements:p,fallbackStrategy:m=`bestFit`,fallbackAxisSideDirection:h=`none`,flipAlignment:g=!0,..._}=Co(e,t);if((i=o.arrow)!=null&&i.alignmentOffset)return{};let v=wo(a),y=ts(c),b=wo(c)===c,x=await(l.isRTL==null?void 0:l.isRTL(u.floating)),S=p||(b||!g?[is(c)]:(n=c,r=is(n),[rs(n),r,rs(r)])),C=h!==`none`;!p&&C&&S.push(...function(e,t,n,r){let i=To(e),a=function(e,t,n){return ts(e)===`y`?t===!!n?[`right`,`left`]:[`left`,`right`]:t?[`top`,`bottom`]:[`bottom`,`top`]}(e,n===`start`,r);return i&&(a=a.map(e=>e+`-`+i),t&&(a=a.concat(a.map(rs)))),a}(c,g,h,x));let w=[c,...S],T=await l.detectOverflow(t,_),E=[],D=o.flip?.overflows||[];if(d&&E.push(T[v]),f){let e=function(e,t,n){n===void 0&&(n=!1);let r=To(e),i=ns(e),a=es(i),o=i===`x`?r===(n?`end`:`start`)?`right`:`left`:r===`start`?`bottom`:`top`;return t.reference[a]>t.floating[a]&&(o=is(o)),[o,is(o)]}(a,s,x);E.push(T[e[0]],T[e[1]])}if(D=[...D,{placement:a,overflows:E}],!E.every(e=>e<=0)){let e=(o.flip?.index||0)+1,t=w[e];if(t&&(f!==`alignment`||y===ts(t)||D.every(e=>ts(e.placement)!==y||e.overflows[0]>0)))return{data:{index:e,overflows:D},reset:{placement:t}};let n=D.filter(e=>e.overflows[0]<=0).sort((e,t)=>e.overflows[1]-t.overflows[1])[0]?.placement;if(n||(m===`bestFit`?n=D.filter(e=>{let t=ts(e.placement);return!C||t===y||t===`y`}).map(e=>[e.placement,e.overflows.reduce((e,t)=>e+(t>0?t:0),0)]).sort((e,t)=>e[1]-t[1])[0]?.[0]:m===`initialPlacement`&&(n=c)),a!==n)return{reset:{placement:n}}}return{}}}},tc=function(e){return e===void 0&&(e={}),{name:`hide`,options:e,async fn(t){let{rects:n,platform:r}=t,{strategy:i=`referenceHidden`,...a}=Co(e,t),o=i===`escaped`,s=function(e,t){return{top:e.top-t.height,right:e.right-t.width,bottom:e.bottom-t.height,left:e.left-t.width}}(await r.detectOverflow(t,{...a,...o?{altBoundary:!0}:{elementContext:`reference`}}),o?n.floating:n.reference);return{data:{[i+`Offsets`]:s,[i]:function(e){return ho.some(t=>e[t]>=0)}(s)}}}}};function nc(e,t,n,r){return os({x:e,y:t,width:n-e,height:r-t})}function rc(e){return nc(go(...e.map(e=>e.left)),go(...e.map(e=>e.top)),_o(...e.map(e=>e.right)),_o(...e.map(e=>e.bottom)))}function ic(e){let t=e.slice().sort((e,t)=>e.y-t.y),n=[],r=null;for(let e=0;e<t.length;e++){let i=t[e];!r||i.y-r.y>r.height/2?n.push([i]):n[n.length-1].push(i),r=i}return n.map(rc)}var ac=function(e){return e===void 0&&(e={}),{name:`inline`,options:e,async fn(t){let{placement:n,elements:r,rects:i,platform:a,strategy:o}=t,{padding:s=2,x:c,y:l}=Co(e,t),u=Array.from(await(a.getClientRects==null?void 0:a.getClientRects(r.reference))||[]);if(!u.length)return{};let d=ic(u),f=rc(u),p=as(s),m=await a.getElementRects({reference:{getBoundingClientRect:function(){if(d.length===2&&(d[0].left>d[1].right||d[1].left>d[0].right)&&c!=null&&l!=null)return d.find(e=>c>e.left-p.left&&c<e.right+p.right&&l>e.top-p.top&&l<e.bottom+p.bottom)||f;if(d.length>=2){if(ts(n)===`y`){let e=d[0],t=d[d.length-1],{left:r,right:i}=wo(n)===`top`?e:t;return nc(r,e.top,i,t.bottom)}let e=wo(n)===`left`,t=_o(...d.map(e=>e.right)),r=go(...d.map(e=>e.left)),i=d.filter(n=>e?n.left===r:n.right===t);return nc(r,i[0].top,t,i[i.length-1].bottom)}return f}},floating:r.floating,strategy:o});return i.reference.x!==m.reference.x||i.reference.y!==m.reference.y||i.reference.width!==m.reference.width||i.reference.height!==m.reference.height?{reset:{rects:m}}:{}}}},oc=new Set([`left`,`top`]);async function sc(e,t){let{placement:n,platform:r,elements:i}=e,a=await(r.isRTL==null?void 0:r.isRTL(i.floating)),o=wo(n),s=To(n),c=ts(n)===`y`,l=oc.has(o)?-1:1,u=a&&c?-1:1,d=Co(t,e),f,p=0,m;return typeof d==`number`?f=d:(f=d.mainAxis||0,p=d.crossAxis||0,m=d.alignmentAxis),s&&typeof m==`number`&&(p=s===`end`?m*-1:m),c?{x:p*u,y:f*l}:{x:f*l,y:p*u}}var cc=function(e){return e===void 0&&(e=0),{name:`offset`,options:e,async fn(t){var n;let{x:r,y:i,placement:a,middlewareData:o}=t,s=await sc(t,e);return a===o.offset?.placement&&(n=o.arrow)!=null&&n.alignmentOffset?{}:{x:r+s.x,y:i+s.y,data:{...s,placement:a}}}}},lc=function(e){return e===void 0&&(e={}),{name:`shift`,options:e,async fn(t){let{x:n,y:r,placement:i,platform:a}=t,{mainAxis:o=!0,crossAxis:s=!1,limiter:c={fn:e=>{let{x:t,y:n}=e;return{x:t,y:n}}},...l}=Co(e,t),u=await a.detectOverflow(t,l),d=ts(i),f=Eo(d),p=t[f],m=t[d],h=(e,t)=>So(t+u[e===`y`?`top`:`left`],t,t-u[e===`y`?`bottom`:`right`]);o&&(p=h(f,p)),s&&(m=h(d,m));let g=c.fn({...t,[f]:p,[d]:m});return{...g,data:{x:g.x-n,y:g.y-r,enabled:{[f]:o,[d]:s}}}}}},uc=function(e){return e===void 0&&(e={}),{options:e,fn(t){let{placement:n,rects:r,middlewareData:i}=t,{offset:a=0,mainAxis:o=!0,crossAxis:s=!0}=Co(e,t),c=ts(n),l=Eo(c),u=t[l],d=t[c],f=Co(a,t),{mainAxis:p=0,crossAxis:m=0}=typeof f==`number`?{mainAxis:f}:f;if(o){let e=l===`y`?`height`:`width`,t=r.reference[l]-r.floating[e]+p,n=r.reference[l]+r.reference[e]-p;u<t?u=t:u>n&&(u=n)}if(s){let e=l===`y`?`width`:`height`,t=oc.has(wo(n)),a=i.offset?.[c]||0,o=r.reference[c]-r.floating[e]+(t?a:m),s=r.reference[c]+r.reference[e]+(t?-m:a);d<o?d=o:d>s&&(d=s)}return{[l]:u,[c]:d}}}},dc=function(e){return e===void 0&&(e={}),{name:`size`,options:e,async fn(t){let{placement:n,rects:r,platform:i,elements:a}=t,{apply:o=()=>{},...s}=Co(e,t),c=await i.detectOverflow(t,s),l=wo(n),u=To(n),d=ts(n)===`y`,{width:f,height:p}=r.floating,m,h;d?(m=l,h=u===(await(i.isRTL==null?void 0:i.isRTL(a.floating))?`start`:`end`)?`left`:`right`):(h=l,m=u===`end`?`top`:`bottom`);let g=p-c.top-c.bottom,_=f-c.left-c.right,v=go(p-c[m],g),y=go(f-c[h],_),b=t.middlewareData.shift,x=!b,S=v,C=y;b!=null&&b.enabled.x&&(C=_),b!=null&&b.enabled.y&&(S=g),x&&!u&&(d?C=f-2*_o(c.left,c.right):S=p-2*_o(c.top,c.bottom)),await o({...t,availableWidth:C,availableHeight:S});let w=await i.getDimensions(a.floating);return f!==w.width||p!==w.height?{reset:{rects:!0}}:{}}}};function fc(e){let t=co(e),n=parseFloat(t.width)||0,r=parseFloat(t.height)||0,i=xa(e),a=i?e.offsetWidth:n,o=i?e.offsetHeight:r,s=vo(n)!==a||vo(r)!==o;return s&&(n=a,r=o),{width:n,height:r,$:s}}function pc(e){return ba(e)?e:e.contextElement}function mc(e){let t=pc(e);if(!xa(t))return bo(1);let n=t.getBoundingClientRect(),{width:r,height:i,$:a}=fc(t),o=(a?vo(n.width):n.width)/r,s=(a?vo(n.height):n.height)/i;return{x:o&&Number.isFinite(o)?o:1,y:s&&Number.isFinite(s)?s:1}}var hc=bo(0);function gc(e){let t=_a(e);return!oo()||!t.visualViewport?hc:{x:t.visualViewport.offsetLeft,y:t.visualViewport.offsetTop}}function _c(e,t,n,r){t===void 0&&(t=!1),n===void 0&&(n=!1);let i=e.getBoundingClientRect(),a=pc(e),o=t&&(!r||ba(r))?mc(r||e):bo(1),s=function(e,t,n){return t===void 0&&(t=!1),!!n&&t&&n===_a(e)}(a,n,r)?gc(a):bo(0),c=(i.left+s.x)/o.x,l=(i.top+s.y)/o.y,u=i.width/o.x,d=i.height/o.y;if(a&&r){let e=_a(a),t=ba(r)?_a(r):r,n=e,i=mo(n);for(;i&&t!==n;){let e=mc(i),t=i.getBoundingClientRect(),r=co(i),a=t.left+(i.clientLeft+parseFloat(r.paddingLeft))*e.x,o=t.top+(i.clientTop+parseFloat(r.paddingTop))*e.y;c*=e.x,l*=e.y,u*=e.x,d*=e.y,c+=a,l+=o,n=_a(i),i=mo(n)}}return os({width:u,height:d,x:c,y:l})}function vc(e){return e.currentCSSZoom||1}function yc(e,t){return t===void 0&&(t=e.getBoundingClientRect()),t.left+e.scrollLeft}function bc(e,t){let n=e.getBoundingClientRect();return{x:n.left+t.scrollLeft-yc(e,n),y:n.top+t.scrollTop}}function xc(e){let t=lo(e),n=e.ownerDocument.body||e,r=_o(e.scrollWidth,e.clientWidth,n.scrollWidth,n.clientWidth),i=_o(e.scrollHeight,e.clientHeight,n.scrollHeight,n.clientHeight),a=-t.scrollLeft+yc(e),o=-t.scrollTop;return co(n).direction===`rtl`&&(a+=_o(e.clientWidth,n.clientWidth)-r),{width:r,height:i,x:a,y:o}}var Sc=25;function Cc(e,t,n){n===void 0&&(n=`viewport`);let r=n===`layoutViewport`,i=_a(e),a=va(e),o=i.visualViewport,s=a.clientWidth,c=a.clientHeight,l=0,u=0;if(o){let e=!oo()||t===`fixed`;r?e||(l=-o.offsetLeft,u=-o.offsetTop):(s=o.width,c=o.height,e&&(l=o.offsetLeft,u=o.offsetTop))}let d=yc(a,a.getBoundingClientRect()),f=i.document.compatMode===`BackCompat`?s-a.clientWidth:a.clientWidth-a.offsetWidth*vc(a);if(d<=0&&f>0&&f/vc(a.ownerDocument.body||a)<=Sc){let e=co(a).scrollbarGutter;e&&e!==`auto`&&(s-=f)}return{width:s,height:c,x:l,y:u}}function wc(e,t,n){let r;if(t===`viewport`||t===`layoutViewport`)r=Cc(e,n,t);else if(t===`document`)r=xc(va(e));else if(ba(t))r=function(e,t){let n=_c(e,!0,t===`fixed`),r=n.top+e.clientTop,i=n.left+e.clientLeft,a=mc(e);return{width:e.clientWidth*a.x,height:e.clientHeight*a.y,x:i*a.x,y:r*a.y}}(t,n);else{let n=gc(e);r={x:t.x-n.x,y:t.y-n.y,width:t.width,height:t.height}}return os(r)}function Tc(e,t){let n=t.get(e);if(n)return n;let r=po(e,[],!1).filter(e=>ba(e)&&!so(e)),i=null,a=co(e).position===`fixed`,o=a?uo(e):e;for(;ba(o)&&!so(o);){let e=co(o),t=io(o),n=i?i.position:a?`fixed`:``;if(!t&&(n===`fixed`||n===`absolute`&&e.position===`static`)?r=r.filter(e=>e!==o):i=e,Ea(o)){let e=po(o,[],!1);r=r.filter(t=>!e.includes(t));break}o=uo(o)}return t.set(e,r),r}function Ec(e,t,n,r){let i=xa(t),a=va(t),o=n===`fixed`,s=_c(e,!0,o,t),c={scrollLeft:0,scrollTop:0},l=0,u=0;if((i||!o)&&((ga(t)!==`body`||Ca(a))&&(c=lo(t)),i)){let e=_c(t,!0,o,t);l=e.x+t.clientLeft,u=e.y+t.clientTop}i||(l=yc(a));let d=!i&&!o?bc(a,c):bo(0),f=ba(t)?1:vc(r);return{x:(s.left+c.scrollLeft-l-d.x)/f,y:(s.top+c.scrollTop-u-d.y)/f,width:s.width/f,height:s.height/f}}function el(e){return co(e).position===`static`}function tl(e,t){if(!xa(e)||co(e).position===`fixed`)return null;if(t)return t(e);let n=e.offsetParent;return va(e)===n&&(n=n.ownerDocument.body),n}function nl(e,t){let n=_a(e);if(Ea(e))return n;if(!xa(e)){let t=uo(e);for(;t&&!so(t);){if(ba(t)&&!el(t))return t;t=uo(t)}return n}let r=tl(e,t);for(;r&&wa(r)&&el(r);)r=tl(r,t);return r&&so(r)&&el(r)&&!io(r)?n:r||ao(e)||n}var rl={convertOffsetParentRelativeRectToViewportRelativeRect:function(e){let{elements:t,rect:n,offsetParent:r,strategy:i}=e,a=i===`fixed`,o=va(r);if(r===o)return n;let s={scrollLeft:0,scrollTop:0},c=bo(1),l=0,u=0,d=xa(r);if((d||!a)&&((ga(r)!==`body`||Ca(o))&&(s=lo(r)),d)){let e=_c(r);c=mc(r),l=e.x+r.clientLeft*c.x,u=e.y+r.clientTop*c.y}let f=!d&&!a?bc(o,s):bo(0);return!ba(r)&&t&&(c=bo(vc(t.floating))),{width:n.width*c.x,height:n.height*c.y,x:n.x*c.x-s.scrollLeft*(d?c.x:1)+l+f.x,y:n.y*c.y-s.scrollTop*(d?c.y:1)+u+f.y}},getDocumentElement:va,getClippingRect:function(e){let{element:t,boundary:n,rootBoundary:r,strategy:i}=e,a=[...n===`clippingAncestors`?Ea(t)?[]:Tc(t,this._c):[].concat(n),r],o=wc(t,a[0],i),s=o.top,c=o.right,l=o.bottom,u=o.left;for(let e=1;e<a.length;e++){let n=wc(t,a[e],i);s=_o(n.top,s),c=go(n.right,c),l=go(n.bottom,l),u=_o(n.left,u)}return{width:c-u,height:l-s,x:u,y:s}},getOffsetParent:nl,getElementRects:async function(e){let t=this.getOffsetParent||nl,n=await(0,this.getDimensions)(e.floating);return{reference:Ec(e.reference,await t(e.floating),e.strategy,e.floating),floating:{x:0,y:0,width:n.width,height:n.height}}},getClientRects:function(e){return e.getClientRects?Array.from(e.getClientRects()):[]},getDimensions:function(e){let{width:t,height:n}=fc(e);return{width:t,height:n}},getScale:mc,isElement:ba,isRTL:function(e){return co(e).direction===`rtl`}};function il(e,t){return e.x===t.x&&e.y===t.y&&e.width===t.width&&e.height===t.height}function al(e,t,n){let r=null,i,a=va(e);function o(){var e;clearTimeout(i),(e=r)==null||e.disconnect(),r=null}function s(n,c){n===void 0&&(n=!1),c===void 0&&(c=1),o();let l=e.getBoundingClientRect(),{left:u,top:d,width:f,height:p}=l;if(n||t(),!f||!p)return;let m=yo(d),h=yo(a.clientWidth-(u+f)),g=yo(a.clientHeight-(d+p)),_=yo(u),v={rootMargin:-m+`px `+-h+`px `+-g+`px `+-_+`px`,threshold:So(0,c,1)||1},y=!0;function b(t){let n=t[0].intersectionRatio;if(!il(l,e.getBoundingClientRect()))return s();if(n!==c){if(!y)return s();n?s(!1,n):i=setTimeout(()=>{s(!1,1e-7)},1e3)}y=!1}try{r=new IntersectionObserver(b,{...v,root:a.ownerDocument})}catch{r=new IntersectionObserver(b,v)}r.observe(e)}let c=_a(e),l=()=>s(n);return c.addEventListener(`resize`,l),s(!0),()=>{c.removeEventListener(`resize`,l),o()}}function ol(e,t,n,r){r===void 0&&(r={});let{ancestorScroll:i=!0,ancestorResize:a=!0,elementResize:o=typeof ResizeObserver==`function`,layoutShift:s=typeof IntersectionObserver==`function`,animationFrame:c=!1}=r,l=pc(e),u=i||a?[...l?po(l):[],...t?po(t):[]]:[];u.forEach(e=>{i&&e.addEventListener(`scroll`,n),a&&e.addEventListener(`resize`,n)});let d=l&&s?al(l,n,a):null,f=-1,p=null,m=-1,h=-1,g=!1;o&&(p=new ResizeObserver(e=>{let r=!1,i=!1;e.forEach(e=>{let{target:n,contentRect:a}=e;if(n!==t){r=!0,i=!0;return}g&&(g=!1,r=!0);let{width:o,height:s}=a;(o!==m||s!==h)&&(r=!0),m=o,h=s}),r&&(p&&t&&(p.unobserve(t),cancelAnimationFrame(f),f=requestAnimationFrame(()=>{var e;(e=p)==null||e.observe(t)}),g=i),n())}),l&&!c&&p.observe(l),t&&p.observe(t));let _,v=null,y=!1;c&&b();function b(){let t=_c(e);v&&!il(v,t)&&n(),v=t,y||(_=requestAnimationFrame(b))}return n(),()=>{var e;u.forEach(e=>{i&&e.removeEventListener(`scroll`,n),a&&e.removeEventListener(`resize`,n)}),d?.(),(e=p)==null||e.disconnect(),p=null,c&&(y=!0,cancelAnimationFrame(_))}}var sl=cc,cl=lc,ll=ec,ul=dc,dl=tc,fl=Es,pl=ac,ml=uc,hl=(e,t,n)=>{let r=new Map,i=n??{},a={...rl,...i.platform,_c:r};return Ts(e,t,{...i,platform:a})},gl=c(_t(),1),_l=typeof document<`u`?S.useLayoutEffect:function(){};function vl(e,t){if(e===t)return!0;if(typeof e!=typeof t)return!1;if(typeof e==`function`&&e.toString()===t.toString())return!0;let n,r,i;if(e&&t&&typeof e==`object`){if(Array.isArray(e)){if((n=e.length)!==t.length)return!1;for(r=n;r--!==0;)if(!vl(e[r],t[r]))return!1;return!0}if(i=Object.keys(e),(n=i.length)!==Object.keys(t).length)return!1;for(r=n;r--!==0;)if(!{}.hasOwnProperty.call(t,i[r]))return!1;for(r=n;r--!==0;){let n=i[r];if(!(n===`_owner`&&e.$$typeof)&&!vl(e[n],t[n]))return!1}return!0}return e!==e&&t!==t}function yl(e){return typeof window>`u`?1:(e.ownerDocument.defaultView||window).devicePixelRatio||1}function bl(e,t){let n=yl(e);return Math.round(t*n)/n}var xl={...S}.useInsertionEffect||(e=>e());function q(e){let t=S.useRef(e);return xl(()=>{t.current=e}),t}function Sl(e){e===void 0&&(e={});let{placement:t=`bottom`,strategy:n=`absolute`,middleware:r=[],platform:i,elements:{reference:a,floating:o}={},transform:s=!0,whileElementsMounted:c,open:l}=e,[u,d]=S.useState({x:0,y:0,strategy:n,placement:t,middlewareData:{},isPositioned:!1}),[f,p]=S.useState(r);vl(f,r)||p(r);let[m,h]=S.useState(null),[g,_]=S.useState(null),v=S.useCallback(e=>{e!==C.current&&(C.current=e,h(e))},[]),y=S.useCallback(e=>{e!==w.current&&(w.current=e,_(e))},[]),b=a||m,x=o||g,C=S.useRef(null),w=S.useRef(null),T=S.useRef(u),E=c!=null,D=q(c),O=q({placement:t,strategy:n,middleware:f,...i&&{platform:i},open:l}),k=S.useCallback(()=>{C.current&&w.current&&hl(C.current,w.current,O.current).then(e=>{let t={...e,isPositioned:O.current.open!==!1};A.current&&!vl(T.current,t)&&(T.current=t,gl.flushSync(()=>{d(t)}))})},[O]);_l(()=>{l===!1&&T.current.isPositioned&&(T.current.isPositioned=!1,d(e=>({...e,isPositioned:!1})))},[l]);let A=S.useRef(!1);_l(()=>(A.current=!0,()=>{A.current=!1}),[]);let j=S.useRef(!1);_l(()=>{if(b&&(C.current=b),x&&(w.current=x),b&&x){if(j.current=!0,D.current)return D.current(b,x,k);k()}},[b,x,k,D,E]),_l(()=>{b&&x&&!j.current&&k(),j.current=!1},[b,x,k,E,t,n,f]);let M=S.useMemo(()=>({reference:C,floating:w,setReference:v,setFloating:y}),[v,y]),N=S.useMemo(()=>({reference:b,floating:x}),[b,x]),ee=S.useMemo(()=>{let e={position:n,left:0,top:0};if(!N.floating)return e;let t=bl(N.floating,u.x),r=bl(N.floating,u.y);return s?{...e,transform:`translate(`+t+`px, `+r+`px)`,...yl(N.floating)>=1.5&&{willChange:`transform`}}:{position:n,left:t,top:r}},[n,s,N.floating,u.x,u.y]);return S.useMemo(()=>({...u,update:k,refs:M,elements:N,floatingStyles:ee}),[u,k,M,N,ee])}var Cl=e=>({name:`arrow`,options:e,fn(t){let{element:n,padding:r}=typeof e==`function`?e(t):e,i=n&&function(e){return{}.hasOwnProperty.call(e,`current`)}(n)?n.current:n;return i?fl({element:i,padding:r}).fn(t):{}}}),wl=e=>(t,n)=>({...e(t),options:[t,n]}),Tl=wl(sl),El=wl(cl),eu=wl(ml),tu=wl(ll),nu=wl(ul),ru=wl(dl),iu=wl(pl),au=wl(Cl);function ou(e){let t=S.useRef(void 0),n=S.useCallback(t=>{let n=e.map(e=>{if(e!=null){if(typeof e==`function`){let n=e,r=n(t);return typeof r==`function`?r:()=>{n(null)}}return e.current=t,()=>{e.current=null}}});return()=>{n.forEach(e=>e?.())}},e);return S.useMemo(()=>e.every(e=>e==null)?null:e=>{t.current&&=(t.current(),void 0),e!=null&&(t.current=n(e))},e)}var su=`data-floating-ui-focusable`,cu=`active`,lu=`selected`,uu=[`ArrowLeft`,`ArrowRight`],du=[`ArrowUp`,`ArrowDown`];[...uu,...du];var fu={...S},pu=!1,mu=0,hu=()=>`floating-ui-`+Math.random().toString(36).slice(2,6)+mu++,gu=fu.useId||function(){let[e,t]=S.useState(()=>pu?hu():void 0);return vs(()=>{e??t(hu())},[]),S.useEffect(()=>{pu=!0},[]),e};function _u(){let e=new Map;return{emit(t,n){var r;(r=e.get(t))==null||r.forEach(e=>e(n))},on(t,n){e.has(t)||e.set(t,new Set),e.get(t).add(n)},off(t,n){var r;(r=e.get(t))==null||r.delete(n)}}}var vu=S.createContext(null),yu=S.createContext(null),bu=()=>S.useContext(vu)?.id||null,xu=()=>S.useContext(yu);function Su(e){return`data-floating-ui-`+e}function Cu(e){e.current!==-1&&(clearTimeout(e.current),e.current=-1)}var wu=Su(`safe-polygon`);function Tu(e,t,n){if(n&&!_s(n))return 0;if(typeof e==`number`)return e;if(typeof e==`function`){let n=e();return typeof n==`number`?n:n?.[t]}return e?.[t]}function Eu(e){return typeof e==`function`?e():e}function ed(e,t){t===void 0&&(t={});let{open:n,onOpenChange:r,dataRef:i,events:a,elements:o}=e,{enabled:s=!0,delay:c=0,handleClose:l=null,mouseOnly:u=!1,restMs:d=0,move:f=!0}=t,p=xu(),m=bu(),h=ys(l),g=ys(c),_=ys(n),v=ys(d),y=S.useRef(),b=S.useRef(-1),x=S.useRef(),C=S.useRef(-1),w=S.useRef(!0),T=S.useRef(!1),E=S.useRef(()=>{}),D=S.useRef(!1),O=xs(()=>{let e=i.current.openEvent?.type;return e?.includes(`mouse`)&&e!==`mousedown`});S.useEffect(()=>{if(!s)return;function e(e){let{open:t}=e;t||(Cu(b),Cu(C),w.current=!0,D.current=!1)}return a.on(`openchange`,e),()=>{a.off(`openchange`,e)}},[s,a]),S.useEffect(()=>{if(!s||!h.current||!n)return;function e(e){O()&&r(!1,e,`hover`)}let t=ms(o.floating).documentElement;return t.addEventListener(`mouseleave`,e),()=>{t.removeEventListener(`mouseleave`,e)}},[o.floating,n,r,s,h,O]);let k=S.useCallback(function(e,t,n){t===void 0&&(t=!0),n===void 0&&(n=`hover`);let i=Tu(g.current,`close`,y.current);i&&!x.current?(Cu(b),b.current=window.setTimeout(()=>r(!1,e,n),i)):t&&(Cu(b),r(!1,e,n))},[g,r]),A=xs(()=>{E.current(),x.current=void 0}),j=xs(()=>{if(T.current){let e=ms(o.floating).body;e.style.pointerEvents=``,e.removeAttribute(wu),T.current=!1}}),M=xs(()=>i.current.openEvent?[`click`,`mousedown`].includes(i.current.openEvent.type):!1);S.useEffect(()=>{if(!s)return;function e(e){if(Cu(b),w.current=!1,u&&!_s(y.current)||Eu(v.current)>0&&!Tu(g.current,`open`))return;let t=Tu(g.current,`open`,y.current);t?b.current=window.setTimeout(()=>{_.current||r(!0,e,`hover`)},t):n||r(!0,e,`hover`)}function t(e){if(M()){j();return}E.current();let t=ms(o.floating);if(Cu(C),D.current=!1,h.current&&i.current.floatingContext){n||Cu(b),x.current=h.current({...i.current.floatingContext,tree:p,x:e.clientX,y:e.clientY,onClose(){j(),A(),M()||k(e,!0,`safe-polygon`)}});let r=x.current;t.addEventListener(`mousemove`,r),E.current=()=>{t.removeEventListener(`mousemove`,r)}}else y.current===`touch`&&ds(o.floating,e.relatedTarget)||k(e)}function a(e){M()||i.current.floatingContext&&(h.current==null||h.current({...i.current.floatingContext,tree:p,x:e.clientX,y:e.clientY,onClose(){j(),A(),M()||k(e)}})(e))}function c(){Cu(b)}function l(e){M()||k(e,!1)}if(ba(o.domReference)){let r=o.domReference,i=o.floating;return n&&r.addEventListener(`mouseleave`,a),f&&r.addEventListener(`mousemove`,e,{once:!0}),r.addEventListener(`mouseenter`,e),r.addEventListener(`mouseleave`,t),i&&(i.addEventListener(`mouseleave`,a),i.addEventListener(`mouseenter`,c),i.addEventListener(`mouseleave`,l)),()=>{n&&r.removeEventListener(`mouseleave`,a),f&&r.removeEventListener(`mousemove`,e),r.removeEventListener(`mouseenter`,e),r.removeEventListener(`mouseleave`,t),i&&(i.removeEventListener(`mouseleave`,a),i.removeEventListener(`mouseenter`,c),i.removeEventListener(`mouseleave`,l))}}},[o,s,e,u,f,k,A,j,r,n,_,p,g,h,i,M,v]),vs(()=>{var e;if(s&&n&&(e=h.current)!=null&&(e=e.__options)!=null&&e.blockPointerEvents&&O()){T.current=!0;let e=o.floating;if(ba(o.domReference)&&e){var t;let n=ms(o.floating).body;n.setAttribute(wu,``);let r=o.domReference,i=p==null||(t=p.nodesRef.current.find(e=>e.id===m))==null||(t=t.context)==null?void 0:t.elements.floating;return i&&(i.style.pointerEvents=``),n.style.pointerEvents=`none`,r.style.pointerEvents=`auto`,e.style.pointerEvents=`auto`,()=>{n.style.pointerEvents=``,r.style.pointerEvents=``,e.style.pointerEvents=``}}}},[s,n,m,o,p,h,O]),vs(()=>{n||(y.current=void 0,D.current=!1,A(),j())},[n,A,j]),S.useEffect(()=>()=>{A(),Cu(b),Cu(C),j()},[s,o.domReference,A,j]);let N=S.useMemo(()=>{function e(e){y.current=e.pointerType}return{onPointerDown:e,onPointerEnter:e,onMouseMove(e){let{nativeEvent:t}=e;function i(){!w.current&&!_.current&&r(!0,t,`hover`)}u&&!_s(y.current)||n||Eu(v.current)===0||D.current&&e.movementX**2+e.movementY**2<2||(Cu(C),y.current===`touch`?i():(D.current=!0,C.current=window.setTimeout(i,Eu(v.current))))}}},[u,r,n,_,v]);return S.useMemo(()=>s?{reference:N}:{},[s,N])}var td=()=>{},nd=S.createContext({delay:0,initialDelay:0,timeoutMs:0,currentId:null,setCurrentId:td,setState:td,isInstantPhase:!1}),rd=()=>S.useContext(nd);function id(e){let{children:t,delay:n,timeoutMs:r=0}=e,[i,a]=S.useReducer((e,t)=>({...e,...t}),{delay:n,timeoutMs:r,initialDelay:n,currentId:null,isInstantPhase:!1}),o=S.useRef(null),s=S.useCallback(e=>{a({currentId:e})},[]);return vs(()=>{i.currentId?o.current===null?o.current=i.currentId:i.isInstantPhase||a({isInstantPhase:!0}):(i.isInstantPhase&&a({isInstantPhase:!1}),o.current=null)},[i.currentId,i.isInstantPhase]),V.jsx(nd.Provider,{value:S.useMemo(()=>({...i,setState:a,setCurrentId:s}),[i,s]),children:t})}function ad(e,t){t===void 0&&(t={});let{open:n,onOpenChange:r,floatingId:i}=e,{id:a,enabled:o=!0}=t,s=a??i,c=rd(),{currentId:l,setCurrentId:u,initialDelay:d,setState:f,timeoutMs:p}=c;return vs(()=>{o&&l&&(f({delay:{open:1,close:Tu(d,`close`)}}),l!==s&&r(!1))},[o,s,r,f,l,d]),vs(()=>{function e(){r(!1),f({delay:d,currentId:null})}if(o&&l&&!n&&l===s){if(p){let t=window.setTimeout(e,p);return()=>{clearTimeout(t)}}e()}},[o,n,f,l,s,r,d,p]),vs(()=>{o&&u!==td&&n&&u(s)},[o,n,u,s]),c}function od(e,t){if(!e||!t)return!1;let n=t.getRootNode==null?void 0:t.getRootNode();if(e.contains(t))return!0;if(n&&Sa(n)){let n=t;for(;n;){if(e===n)return!0;n=n.parentNode||n.host}}return!1}var sd={pointerdown:`onPointerDown`,mousedown:`onMouseDown`,click:`onClick`},cd={pointerdown:`onPointerDownCapture`,mousedown:`onMouseDownCapture`,click:`onClickCapture`},ld=e=>({escapeKey:typeof e==`boolean`?e:e?.escapeKey??!1,outsidePress:typeof e==`boolean`?e:e?.outsidePress??!0});function ud(e,t){t===void 0&&(t={});let{open:n,onOpenChange:r,elements:i,dataRef:a}=e,{enabled:o=!0,escapeKey:s=!0,outsidePress:c=!0,outsidePressEvent:l=`pointerdown`,referencePress:u=!1,referencePressEvent:d=`pointerdown`,ancestorScroll:f=!1,bubbles:p,capture:m}=t,h=xu(),g=xs(typeof c==`function`?c:()=>!1),_=typeof c==`function`?g:c,v=S.useRef(!1),{escapeKey:y,outsidePress:b}=ld(p),{escapeKey:x,outsidePress:C}=ld(m),w=S.useRef(!1),T=xs(e=>{if(!n||!o||!s||e.key!==`Escape`||w.current)return;let t=a.current.floatingContext?.nodeId,i=h?gs(h.nodesRef.current,t):[];if(!y&&(e.stopPropagation(),i.length>0)){let e=!0;if(i.forEach(t=>{var n;(n=t.context)!=null&&n.open&&!t.context.dataRef.current.__escapeKeyBubbles&&(e=!1)}),!e)return}r(!1,function(e){return`nativeEvent`in e}(e)?e.nativeEvent:e,`escape-key`)}),E=xs(e=>{var t;let n=()=>{var t;T(e),(t=fs(e))==null||t.removeEventListener(`keydown`,n)};(t=fs(e))==null||t.addEventListener(`keydown`,n)}),D=xs(e=>{let t=a.current.insideReactTree;a.current.insideReactTree=!1;let n=v.current;if(v.current=!1,l===`click`&&n||t||typeof _==`function`&&!_(e))return;let o=fs(e),s=`[`+Su(`inert`)+`]`,c=ms(i.floating).querySelectorAll(s),u=ba(o)?o:null;for(;u&&!so(u);){let e=uo(u);if(so(e)||!ba(e))break;u=e}if(c.length&&ba(o)&&!o.matches(`html,body`)&&!ds(o,i.floating)&&Array.from(c).every(e=>!ds(u,e)))return;if(xa(o)&&A){let t=so(o),n=co(o),r=/auto|scroll/,i=t||r.test(n.overflowX),a=t||r.test(n.overflowY),s=i&&o.clientWidth>0&&o.scrollWidth>o.clientWidth,c=a&&o.clientHeight>0&&o.scrollHeight>o.clientHeight,l=n.direction===`rtl`,u=c&&(l?e.offsetX<=o.offsetWidth-o.clientWidth:e.offsetX>o.clientWidth),d=s&&e.offsetY>o.clientHeight;if(u||d)return}let d=a.current.floatingContext?.nodeId,f=h&&gs(h.nodesRef.current,d).some(t=>ps(e,t.context?.elements.floating));if(ps(e,i.floating)||ps(e,i.domReference)||f)return;let p=h?gs(h.nodesRef.current,d):[];if(p.length>0){let e=!0;if(p.forEach(t=>{var n;(n=t.context)!=null&&n.open&&!t.context.dataRef.current.__outsidePressBubbles&&(e=!1)}),!e)return}r(!1,e,`outside-press`)}),O=xs(e=>{var t;let n=()=>{var t;D(e),(t=fs(e))==null||t.removeEventListener(l,n)};(t=fs(e))==null||t.addEventListener(l,n)});S.useEffect(()=>{if(!n||!o)return;a.current.__escapeKeyBubbles=y,a.current.__outsidePressBubbles=b;let e=-1;function t(e){r(!1,e,`ancestor-scroll`)}function c(){window.clearTimeout(e),w.current=!0}function u(){e=window.setTimeout(()=>{w.current=!1},oo()?5:0)}let d=ms(i.floating);s&&(d.addEventListener(`keydown`,x?E:T,x),d.addEventListener(`compositionstart`,c),d.addEventListener(`compositionend`,u)),_&&d.addEventListener(l,C?O:D,C);let p=[];return f&&(ba(i.domReference)&&(p=po(i.domReference)),ba(i.floating)&&(p=p.concat(po(i.floating))),!ba(i.reference)&&i.reference&&i.reference.contextElement&&(p=p.concat(po(i.reference.contextElement)))),(p=p.filter(e=>e!==d.defaultView?.visualViewport)).forEach(e=>{e.addEventListener(`scroll`,t)}),()=>{s&&(d.removeEventListener(`keydown`,x?E:T,x),d.removeEventListener(`compositionstart`,c),d.removeEventListener(`compositionend`,u)),_&&d.removeEventListener(l,C?O:D,C),p.forEach(e=>{e.removeEventListener(`scroll`,t)}),window.clearTimeout(e)}},[a,i,s,_,l,n,r,f,o,y,b,T,x,E,D,C,O]),S.useEffect(()=>{a.current.insideReactTree=!1},[a,_,l]);let k=S.useMemo(()=>({onKeyDown:T,...u&&{[sd[d]]:e=>{r(!1,e.nativeEvent,`reference-press`)},...d!==`click`&&{onClick(e){r(!1,e.nativeEvent,`reference-press`)}}}}),[T,r,u,d]),A=S.useMemo(()=>{function e(e){e.button===0&&(v.current=!0)}return{onKeyDown:T,onMouseDown:e,onMouseUp:e,[cd[l]]:()=>{a.current.insideReactTree=!0}}},[T,l,a]);return S.useMemo(()=>o?{reference:k,floating:A}:{},[o,k,A])}function dd(e){let{open:t=!1,onOpenChange:n,elements:r}=e,i=gu(),a=S.useRef({}),[o]=S.useState(()=>_u()),s=bu()!=null,[c,l]=S.useState(r.reference),u=xs((e,t,r)=>{a.current.openEvent=e?t:void 0,o.emit(`openchange`,{open:e,event:t,reason:r,nested:s}),n?.(e,t,r)}),d=S.useMemo(()=>({setPositionReference:l}),[]),f=S.useMemo(()=>({reference:c||r.reference||null,floating:r.floating||null,domReference:r.reference}),[c,r.reference,r.floating]);return S.useMemo(()=>({dataRef:a,open:t,onOpenChange:u,elements:f,events:o,floatingId:i,refs:d}),[t,u,f,o,i,d])}function fd(e){let{elements:t,...n}=e===void 0?{}:e,{nodeId:r}=n,i=dd({...n,elements:{reference:t?.reference??null,floating:t?.floating??null}}),a=n.rootContext||i,o=a.elements,[s,c]=S.useState(null),[l,u]=S.useState(null),d=o?.domReference||s,f=S.useRef(null),p=xu();vs(()=>{d&&(f.current=d)},[d]);let m=Sl({...n,elements:{...o,...l&&{reference:l}}}),h=S.useCallback(e=>{let t=ba(e)?{getBoundingClientRect:()=>e.getBoundingClientRect(),getClientRects:()=>e.getClientRects(),contextElement:e}:e;u(t),m.refs.setReference(t)},[m.refs]),g=S.useCallback(e=>{(ba(e)||e===null)&&(f.current=e,c(e)),(ba(m.refs.reference.current)||m.refs.reference.current===null||e!==null&&!ba(e))&&m.refs.setReference(e)},[m.refs]),_=S.useMemo(()=>({...m.refs,setReference:g,setPositionReference:h,domReference:f}),[m.refs,g,h]),v=S.useMemo(()=>({...m.elements,domReference:d}),[m.elements,d]),y=S.useMemo(()=>({...m,...a,refs:_,elements:v,nodeId:r}),[m,_,v,r,a]);return vs(()=>{a.dataRef.current.floatingContext=y;let e=p?.nodesRef.current.find(e=>e.id===r);e&&(e.context=y)}),S.useMemo(()=>({...m,context:y,refs:_,elements:v}),[m,_,v,y])}function pd(){return function(){let e=navigator.userAgentData;return e!=null&&e.platform?e.platform:navigator.platform}().toLowerCase().startsWith(`mac`)&&!navigator.maxTouchPoints&&/apple/i.test(navigator.vendor)}function md(e,t){t===void 0&&(t={});let{open:n,onOpenChange:r,events:i,dataRef:a,elements:o}=e,{enabled:s=!0,visibleOnly:c=!0}=t,l=S.useRef(!1),u=S.useRef(-1),d=S.useRef(!0);S.useEffect(()=>{if(!s)return;let e=_a(o.domReference);function t(){!n&&xa(o.domReference)&&o.domReference===us(ms(o.domReference))&&(l.current=!0)}function r(){d.current=!0}function i(){d.current=!1}return e.addEventListener(`blur`,t),pd()&&(e.addEventListener(`keydown`,r,!0),e.addEventListener(`pointerdown`,i,!0)),()=>{e.removeEventListener(`blur`,t),pd()&&(e.removeEventListener(`keydown`,r,!0),e.removeEventListener(`pointerdown`,i,!0))}},[o.domReference,n,s]),S.useEffect(()=>{if(!s)return;function e(e){let{reason:t}=e;(t===`reference-press`||t===`escape-key`)&&(l.current=!0)}return i.on(`openchange`,e),()=>{i.off(`openchange`,e)}},[i,s]),S.useEffect(()=>()=>{Cu(u)},[]);let f=S.useMemo(()=>({onMouseLeave(){l.current=!1},onFocus(e){if(l.current)return;let t=fs(e.nativeEvent);if(c&&ba(t)){if(pd()&&!e.relatedTarget){if(!d.current&&!function(e){return xa(e)&&e.matches(ls)}(t))return}else if(!hs(t))return}r(!0,e.nativeEvent,`focus`)},onBlur(e){l.current=!1;let t=e.relatedTarget,n=e.nativeEvent,i=ba(t)&&t.hasAttribute(Su(`focus-guard`))&&t.getAttribute(`data-type`)===`outside`;u.current=window.setTimeout(()=>{let e=us(o.domReference?o.domReference.ownerDocument:document);!t&&e===o.domReference||ds(a.current.floatingContext?.refs.floating.current,e)||ds(o.domReference,e)||i||r(!1,n,`focus`)})}}),[a,o.domReference,r,c]);return S.useMemo(()=>s?{reference:f}:{},[s,f])}function hd(e,t,n){let r=new Map,i=n===`item`,a=e;if(i&&e){let{[cu]:t,[lu]:n,...r}=e;a=r}return{...n===`floating`&&{tabIndex:-1,[su]:``},...a,...t.map(t=>{let r=t?t[n]:null;return typeof r==`function`?e?r(e):null:r}).concat(e).reduce((e,t)=>(t&&Object.entries(t).forEach(t=>{let[n,a]=t;if(!(i&&[cu,lu].includes(n))){if(n.indexOf(`on`)===0){if(r.has(n)||r.set(n,[]),typeof a==`function`){var o;(o=r.get(n))==null||o.push(a),e[n]=function(){var e=[...arguments];return r.get(n)?.map(t=>t(...e)).find(e=>e!==void 0)}}}else e[n]=a}}),e),{})}}function gd(e){e===void 0&&(e=[]);let t=e.map(e=>e?.reference),n=e.map(e=>e?.floating),r=e.map(e=>e?.item),i=S.useCallback(t=>hd(t,e,`reference`),t),a=S.useCallback(t=>hd(t,e,`floating`),n),o=S.useCallback(t=>hd(t,e,`item`),r);return S.useMemo(()=>({getReferenceProps:i,getFloatingProps:a,getItemProps:o}),[i,a,o])}var _d=new Map([[`select`,`listbox`],[`combobox`,`listbox`],[`label`,!1]]);function vd(e,t){t===void 0&&(t={});let{open:n,elements:r,floatingId:i}=e,{enabled:a=!0,role:o=`dialog`}=t,s=gu(),c=r.domReference?.id||s,l=S.useMemo(()=>{var e;return((e=r.floating)?e.hasAttribute(cs)?e:e.querySelector(`[`+cs+`]`)||e:null)?.id||i},[r.floating,i]),u=_d.get(o)??o,d=bu()!=null,f=S.useMemo(()=>u===`tooltip`||o===`label`?{[`aria-`+(o===`label`?`labelledby`:`describedby`)]:n?l:void 0}:{"aria-expanded":n?`true`:`false`,"aria-haspopup":u===`alertdialog`?`dialog`:u,"aria-controls":n?l:void 0,...u===`listbox`&&{role:`combobox`},...u===`menu`&&{id:c},...u===`menu`&&d&&{role:`menuitem`},...o===`select`&&{"aria-autocomplete":`none`},...o===`combobox`&&{"aria-autocomplete":`list`}},[u,l,d,n,c,o]),p=S.useMemo(()=>{let e={id:l,...u&&{role:u}};return u===`tooltip`||o===`label`?e:{...e,...u===`menu`&&{"aria-labelledby":c}}},[u,l,c,o]),m=S.useCallback(e=>{let{active:t,selected:n}=e,r={role:`option`,...t&&{id:l+`-fui-option`}};switch(o){case`select`:case`combobox`:return{...r,"aria-selected":n}}return{}},[l,o]);return S.useMemo(()=>a?{reference:f,floating:p,item:m}:{},[a,f,p,m])}function yd(e,t,n){return n===void 0&&(n=!0),e.filter(e=>e.parentId===t&&(!n||e.context?.open)).flatMap(t=>[t,...yd(e,t.id,n)])}function bd(e,t){let[n,r]=e,i=!1,a=t.length;for(let e=0,o=a-1;e<a;o=e++){let[a,s]=t[e]||[0,0],[c,l]=t[o]||[0,0];s>=r!=l>=r&&n<=(c-a)*(r-s)/(l-s)+a&&(i=!i)}return i}function xd(e,t){return e[0]>=t.x&&e[0]<=t.x+t.width&&e[1]>=t.y&&e[1]<=t.y+t.height}function Sd(e){e===void 0&&(e={});let{buffer:t=.5,blockPointerEvents:n=!1,requireIntent:r=!0}=e,i={current:-1},a=!1,o=null,s=null,c=typeof performance<`u`?performance.now():0;function l(e,t){let n=performance.now(),r=n-c;if(o===null||s===null||r===0)return o=e,s=t,c=n,null;let i=e-o,a=t-s,l=Math.sqrt(i*i+a*a)/r;return o=e,s=t,c=n,l}let u=e=>{let{x:n,y:o,placement:s,elements:c,onClose:u,nodeId:d,tree:f}=e;return function(e){function p(){Cu(i),u()}if(Cu(i),!c.domReference||!c.floating||s==null||n==null||o==null)return;let{clientX:m,clientY:h}=e,g=[m,h],_=`composedPath`in e?e.composedPath()[0]:e.target,v=e.type===`mouseleave`,y=od(c.floating,_),b=od(c.domReference,_),x=c.domReference.getBoundingClientRect(),S=c.floating.getBoundingClientRect(),C=s.split(`-`)[0],w=n>S.right-S.width/2,T=o>S.bottom-S.height/2,E=xd(g,x),D=S.width>x.width,O=S.height>x.height,k=(D?x:S).left,A=(D?x:S).right,j=(O?x:S).top,M=(O?x:S).bottom;if(y&&(a=!0,!v))return;if(b&&(a=!1),b&&!v){a=!0;return}if(v&&ba(e.relatedTarget)&&od(c.floating,e.relatedTarget)||f&&yd(f.nodesRef.current,d).length)return;if(C===`top`&&o>=x.bottom-1||C===`bottom`&&o<=x.top+1||C===`left`&&n>=x.right-1||C===`right`&&n<=x.left+1)return p();let N=[];switch(C){case`top`:N=[[k,x.top+1],[k,S.bottom-1],[A,S.bottom-1],[A,x.top+1]];break;case`bottom`:N=[[k,S.top+1],[k,x.bottom-1],[A,x.bottom-1],[A,S.top+1]];break;case`left`:N=[[S.right-1,M],[S.right-1,j],[x.left+1,j],[x.left+1,M]];break;case`right`:N=[[x.right-1,M],[x.right-1,j],[S.left+1,j],[S.left+1,M]]}if(!bd([m,h],N)){if(a&&!E)return p();if(!v&&r){let t=l(e.clientX,e.clientY);if(t!==null&&t<.1)return p()}bd([m,h],function(e){let[n,r]=e;switch(C){case`top`:return[[D?n+t/2:w?n+t*4:n-t*4,r+t+1],[D?n-t/2:w?n+t*4:n-t*4,r+t+1],[S.left,w||D?S.bottom-t:S.top],[S.right,w?D?S.bottom-t:S.top:S.bottom-t]];case`bottom`:return[[D?n+t/2:w?n+t*4:n-t*4,r-t],[D?n-t/2:w?n+t*4:n-t*4,r-t],[S.left,w||D?S.top+t:S.bottom],[S.right,w?D?S.top+t:S.bottom:S.top+t]];case`left`:{let e=[n+t+1,O?r+t/2:T?r+t*4:r-t*4],i=[n+t+1,O?r-t/2:T?r+t*4:r-t*4];return[[T||O?S.right-t:S.left,S.top],[T?O?S.right-t:S.left:S.right-t,S.bottom],e,i]}case`right`:return[[n-t,O?r+t/2:T?r+t*4:r-t*4],[n-t,O?r-t/2:T?r+t*4:r-t*4],[T||O?S.left+t:S.right,S.top],[T?O?S.left+t:S.right:S.left+t,S.bottom]]}}([n,o]))?!a&&r&&(i.current=window.setTimeout(p,40)):p()}}};return u.__options={blockPointerEvents:n},u}var Cd={root:`m_87cf2631`},wd={__staticSelector:`UnstyledButton`},Td=sa(e=>{let t=U(`UnstyledButton`,wd,e),{className:n,component:r=`button`,__staticSelector:i,unstyled:a,classNames:o,styles:s,style:c,attributes:l,...u}=t,d=W({name:i,props:t,classes:Cd,className:n,style:c,classNames:o,styles:s,unstyled:a,attributes:l});return V.jsx(K,{...d(`root`,{focusable:!0}),component:r,type:r===`button`?`button`:void 0,...u})});Td.classes=Cd,Td.displayName=`@mantine/core/UnstyledButton`;var Ed={root:`m_515a97f8`},ef=G(e=>{let t=U(`VisuallyHidden`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,attributes:c,...l}=t,u=W({name:`VisuallyHidden`,classes:Ed,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:c});return V.jsx(K,{component:`span`,...u(`root`),...l})});ef.classes=Ed,ef.displayName=`@mantine/core/VisuallyHidden`;function tf(e,t,n,r){return e===`center`||r===`center`?{top:t}:e===`end`?{bottom:n}:e===`start`?{top:n}:{}}function nf(e,t,n,r,i){return e===`center`||r===`center`?{left:t}:e===`end`?{[i===`ltr`?`right`:`left`]:n}:e===`start`?{[i===`ltr`?`left`:`right`]:n}:{}}var rf={bottom:`borderTopLeftRadius`,left:`borderTopRightRadius`,right:`borderBottomLeftRadius`,top:`borderBottomRightRadius`};function af({position:e,arrowSize:t,dir:n}){let[r,i]=e.split(`-`);if(!i)return;let a={width:t,height:t,position:`absolute`};if(r===`bottom`){let e=i===`start`,r=e?n===`ltr`?`left`:`right`:n===`ltr`?`right`:`left`;return{...a,top:-t,[r]:0,clipPath:e===(n===`rtl`)?`polygon(100% 0%, 0% 100%, 100% 100%)`:`polygon(0% 0%, 0% 100%, 100% 100%)`}}if(r===`top`){let e=i===`start`,r=e?n===`ltr`?`left`:`right`:n===`ltr`?`right`:`left`;return{...a,bottom:-t,[r]:0,clipPath:e===(n===`rtl`)?`polygon(0% 0%, 100% 0%, 100% 100%)`:`polygon(0% 0%, 100% 0%, 0% 100%)`}}if(r===`left`)return{...a,right:-t,[i===`start`?`top`:`bottom`]:0,clipPath:i===`start`?`polygon(0% 0%, 100% 0%, 0% 100%)`:`polygon(0% 0%, 0% 100%, 100% 100%)`};if(r===`right`)return{...a,left:-t,[i===`start`?`top`:`bottom`]:0,clipPath:i===`start`?`polygon(0% 0%, 100% 0%, 100% 100%)`:`polygon(100% 0%, 0% 100%, 100% 100%)`}}function of({position:e,arrowSize:t,arrowOffset:n,arrowRadius:r,arrowPosition:i,arrowX:a,arrowY:o,dir:s}){if(i===`merge`){let n=af({position:e,arrowSize:t,dir:s});if(n)return n}let[c,l=`center`]=e.split(`-`),u={width:t,height:t,transform:`rotate(45deg)`,position:`absolute`,[rf[c]]:r},d=-t/2;return c===`left`?{...u,...tf(l,o,n,i),right:d,borderLeftColor:`transparent`,borderBottomColor:`transparent`,clipPath:`polygon(100% 0, 0 0, 100% 100%)`}:c===`right`?{...u,...tf(l,o,n,i),left:d,borderRightColor:`transparent`,borderTopColor:`transparent`,clipPath:`polygon(0 100%, 0 0, 100% 100%)`}:c===`top`?{...u,...nf(l,a,n,i,s),bottom:d,borderTopColor:`transparent`,borderLeftColor:`transparent`,clipPath:`polygon(0 100%, 100% 100%, 100% 0)`}:c===`bottom`?{...u,...nf(l,a,n,i,s),top:d,borderBottomColor:`transparent`,borderRightColor:`transparent`,clipPath:`polygon(0 100%, 0 0, 100% 0)`}:{}}function sf({position:e,dir:t}){let[n,r]=e.split(`-`);if(!r)return;let i=r===`start`&&t===`ltr`||r===`end`&&t===`rtl`;if(n===`bottom`)return i?{borderTopLeftRadius:0}:{borderTopRightRadius:0};if(n===`top`)return i?{borderBottomLeftRadius:0}:{borderBottomRightRadius:0};if(n===`left`)return r===`start`?{borderTopRightRadius:0}:{borderBottomRightRadius:0};if(n===`right`)return r===`start`?{borderTopLeftRadius:0}:{borderBottomLeftRadius:0}}function cf({position:e,arrowSize:t,arrowOffset:n,arrowRadius:r,arrowPosition:i,visible:a,arrowX:o,arrowY:s,style:c,...l}){let{dir:u}=ma();return a?V.jsx(`div`,{role:`presentation`,...l,style:{...c,...of({position:e,arrowSize:t,arrowOffset:n,arrowRadius:r,arrowPosition:i,dir:u,arrowX:o,arrowY:s})}}):null}cf.displayName=`@mantine/core/FloatingArrow`;function lf(e,t){if(e===`rtl`&&(t.includes(`right`)||t.includes(`left`))){let[e,n]=t.split(`-`),r=e===`right`?`left`:`right`;return n===void 0?r:`${r}-${n}`}return t}function uf({open:e,close:t,openDelay:n,closeDelay:r}){let i=S.useRef(-1),a=S.useRef(-1),o=()=>{window.clearTimeout(i.current),window.clearTimeout(a.current)};return S.useEffect(()=>o,[]),{openDropdown:()=>{o(),n===0||n===void 0?e():i.current=window.setTimeout(e,n)},closeDropdown:()=>{o(),r===0||r===void 0?t():a.current=window.setTimeout(t,r)}}}var df={root:`m_9814e45f`},ff={zIndex:A(`modal`)},pf=B((e,{gradient:t,color:n,backgroundOpacity:r,blur:i,radius:a,zIndex:o})=>({root:{"--overlay-bg":t||(n!==void 0||r!==void 0)&&hn(n||`#000`,r??.6)||void 0,"--overlay-filter":i?`blur(${g(i)})`:void 0,"--overlay-radius":a===void 0?void 0:P(a),"--overlay-z-index":o?.toString()}})),mf=sa(e=>{let t=U(`Overlay`,ff,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,fixed:c,center:l,children:u,radius:d,zIndex:f,gradient:p,blur:m,color:h,backgroundOpacity:g,mod:_,attributes:v,...y}=t,b=W({name:`Overlay`,props:t,classes:df,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:v,vars:s,varsResolver:pf});return V.jsx(K,{...b(`root`),mod:[{center:l,fixed:c},_],...y,children:u})});mf.classes=df,mf.varsResolver=pf,mf.displayName=`@mantine/core/Overlay`;function hf(e){let t=document.createElement(`div`);return t.setAttribute(`data-portal`,`true`),typeof e.className==`string`&&t.classList.add(...e.className.split(` `).filter(Boolean)),typeof e.style==`object`&&Object.assign(t.style,e.style),typeof e.id==`string`&&t.setAttribute(`id`,e.id),t}var gf=null;function _f({target:e,reuseTargetNode:t,...n}){if(e)return typeof e==`string`?document.querySelector(e)||hf(n):e;if(t){if(gf){if(document.body.contains(gf))return gf;gf=null}let e=document.querySelector(`[data-mantine-shared-portal-node]`);if(e)return gf=e,e;let t=hf(n);return t.setAttribute(`data-mantine-shared-portal-node`,`true`),document.body.appendChild(t),gf=t,t}return hf(n)}var vf={reuseTargetNode:!0},yf=G(e=>{let{children:t,target:n,reuseTargetNode:r,ref:i,...a}=U(`Portal`,vf,e),[o,s]=S.useState(null);return de(()=>{let e=null,t=null,o=()=>!n&&!document.body?!1:(e=_f({target:n,reuseTargetNode:r,...a}),!n&&!r&&document.body.appendChild(e),t?.disconnect(),at(i,e),s(e),!0);return o()||(s(null),(t=new MutationObserver(o)).observe(document.documentElement,{childList:!0})),()=>{t?.disconnect(),!n&&!r&&e?.remove()}},[n]),o?gl.createPortal(V.jsx(V.Fragment,{children:t}),o):null});yf.displayName=`@mantine/core/Portal`;var bf=G(({withinPortal:e=!0,children:t,...n})=>Tn()===`test`||!e?V.jsx(V.Fragment,{children:t}):V.jsx(yf,{...n,children:t}));bf.displayName=`@mantine/core/OptionalPortal`;var xf=e=>({in:{opacity:1,transform:`scale(1)`},out:{opacity:0,transform:`scale(.9) translateY(${e===`bottom`?10:-10}px)`},transitionProperty:`transform, opacity`}),Sf={fade:{in:{opacity:1},out:{opacity:0},transitionProperty:`opacity`},"fade-up":{in:{opacity:1,transform:`translateY(0)`},out:{opacity:0,transform:`translateY(30px)`},transitionProperty:`opacity, transform`},"fade-down":{in:{opacity:1,transform:`translateY(0)`},out:{opacity:0,transform:`translateY(-30px)`},transitionProperty:`opacity, transform`},"fade-left":{in:{opacity:1,transform:`translateX(0)`},out:{opacity:0,transform:`translateX(30px)`},transitionProperty:`opacity, transform`},"fade-right":{in:{opacity:1,transform:`translateX(0)`},out:{opacity:0,transform:`translateX(-30px)`},transitionProperty:`opacity, transform`},scale:{in:{opacity:1,transform:`scale(1)`},out:{opacity:0,transform:`scale(0)`},common:{transformOrigin:`top`},transitionProperty:`transform, opacity`},"scale-y":{in:{opacity:1,transform:`scaleY(1)`},out:{opacity:0,transform:`scaleY(0)`},common:{transformOrigin:`top`},transitionProperty:`transform, opacity`},"scale-x":{in:{opacity:1,transform:`scaleX(1)`},out:{opacity:0,transform:`scaleX(0)`},common:{transformOrigin:`left`},transitionProperty:`transform, opacity`},"skew-up":{in:{opacity:1,transform:`translateY(0) skew(0deg, 0deg)`},out:{opacity:0,transform:`translateY(-20px) skew(-10deg, -5deg)`},common:{transformOrigin:`top`},transitionProperty:`transform, opacity`},"skew-down":{in:{opacity:1,transform:`translateY(0) skew(0deg, 0deg)`},out:{opacity:0,transform:`translateY(20px) skew(-10deg, -5deg)`},common:{transformOrigin:`bottom`},transitionProperty:`transform, opacity`},"rotate-left":{in:{opacity:1,transform:`translateY(0) rotate(0deg)`},out:{opacity:0,transform:`translateY(20px) rotate(-5deg)`},common:{transformOrigin:`bottom`},transitionProperty:`transform, opacity`},"rotate-right":{in:{opacity:1,transform:`translateY(0) rotate(0deg)`},out:{opacity:0,transform:`translateY(20px) rotate(5deg)`},common:{transformOrigin:`top`},transitionProperty:`transform, opacity`},"slide-down":{in:{opacity:1,transform:`translateY(0)`},out:{opacity:0,transform:`translateY(-100%)`},common:{transformOrigin:`top`},transitionProperty:`transform, opacity`},"slide-up":{in:{opacity:1,transform:`translateY(0)`},out:{opacity:0,transform:`translateY(100%)`},common:{transformOrigin:`bottom`},transitionProperty:`transform, opacity`},"slide-left":{in:{opacity:1,transform:`translateX(0)`},out:{opacity:0,transform:`translateX(100%)`},common:{transformOrigin:`left`},transitionProperty:`transform, opacity`},"slide-right":{in:{opacity:1,transform:`translateX(0)`},out:{opacity:0,transform:`translateX(-100%)`},common:{transformOrigin:`right`},transitionProperty:`transform, opacity`},pop:{...xf(`bottom`),common:{transformOrigin:`center center`}},"pop-bottom-left":{...xf(`bottom`),common:{transformOrigin:`bottom left`}},"pop-bottom-right":{...xf(`bottom`),common:{transformOrigin:`bottom right`}},"pop-top-left":{...xf(`top`),common:{transformOrigin:`top left`}},"pop-top-right":{...xf(`top`),common:{transformOrigin:`top right`}}},Cf={entering:`in`,entered:`in`,exiting:`out`,exited:`out`,"pre-exiting":`out`,"pre-entering":`out`};function wf({transition:e,state:t,duration:n,timingFunction:r}){let i={WebkitBackfaceVisibility:`hidden`,transitionDuration:`${n}ms`,transitionTimingFunction:r};return typeof e==`string`?e in Sf?{transitionProperty:Sf[e].transitionProperty,...i,...Sf[e].common,...Sf[e][Cf[t]]}:{}:{transitionProperty:e.transitionProperty,...i,...e.common,...e[Cf[t]]}}function Tf({duration:e,exitDuration:t,timingFunction:n,mounted:r,onEnter:i,onExit:a,onEntered:o,onExited:s,enterDelay:c,exitDelay:l}){let u=pr(),d=lt(),f=u.respectReducedMotion?d:!1,[p,m]=S.useState(f?0:e),[h,g]=S.useState(r?`entered`:`exited`),_=S.useRef(-1),v=S.useRef(-1),y=S.useRef(-1);function b(){window.clearTimeout(_.current),window.clearTimeout(v.current),cancelAnimationFrame(y.current),y.current=-1}let x=n=>{b();let r=n?i:a,c=n?o:s,l=f?0:n?e:t;if(m(l),l===0)typeof r==`function`&&r(),typeof c==`function`&&c(),g(n?`entered`:`exited`);else{let e=requestAnimationFrame(()=>{gl.flushSync(()=>{g(n?`pre-entering`:`pre-exiting`)}),y.current===e&&(y.current=requestAnimationFrame(()=>{typeof r==`function`&&r(),g(n?`entering`:`exiting`),_.current=window.setTimeout(()=>{typeof c==`function`&&c(),g(n?`entered`:`exited`)},l)}))});y.current=e}},C=e=>{b(),typeof(e?c:l)==`number`?v.current=window.setTimeout(()=>{x(e)},e?c:l):x(e)};return ue(()=>{C(r)},[r]),S.useEffect(()=>()=>{b()},[]),{transitionDuration:p,transitionStatus:h,transitionTimingFunction:n||`ease`}}function Ef({keepMounted:e,keepMountedMode:t=`activity`,transition:n=`fade`,duration:r=250,exitDuration:i=r,mounted:a,children:o,timingFunction:s=`ease`,onExit:c,onEntered:l,onEnter:u,onExited:d,enterDelay:f,exitDelay:p}){let m=Tn(),{transitionDuration:h,transitionStatus:g,transitionTimingFunction:_}=Tf({mounted:a,exitDuration:i,duration:r,timingFunction:s,onExit:c,onEntered:l,onEnter:u,onExited:d,enterDelay:f,exitDelay:p});if(m===`test`)return a?V.jsx(V.Fragment,{children:o({})}):e?o({display:`none`}):null;if(h===0)return e?t===`display-none`?a?V.jsx(V.Fragment,{children:o({})}):o({display:`none`}):V.jsx(S.Activity,{mode:a?`visible`:`hidden`,children:o({})}):a?V.jsx(V.Fragment,{children:o({})}):null;let v=g===`exited`;if(e){let e=o(v?t===`display-none`?{display:`none`}:{}:wf({transition:n,duration:h,state:g,timingFunction:_}));return t===`display-none`?e:V.jsx(S.Activity,{mode:v?`hidden`:`visible`,children:e})}return v?null:V.jsx(V.Fragment,{children:o(wf({transition:n,duration:h,state:g,timingFunction:_}))})}Ef.displayName=`@mantine/core/Transition`;var ep={duration:100,transition:`fade`};function tp(e,t){return{...ep,...t,...e}}var[np,rp]=w(`Popover component was not found in the tree`);function ip({childProps:e,disabled:t,opened:n,longPressDelay:r=500,setReference:i,open:a}){let o=S.useRef(!1),s=S.useRef(!1),c=S.useRef(null),l=S.useRef(t);l.current=t;let u=(e,t,n)=>{i({getBoundingClientRect:()=>({x:e,y:t,width:0,height:0,top:t,left:e,right:e,bottom:t,toJSON:()=>void 0}),contextElement:n}),a(n)},d=F(e.onMouseDown,e=>{t||e.button===2&&e.stopPropagation()}),f=F(e.onContextMenu,e=>{t||e.defaultPrevented||(e.preventDefault(),s.current||(u(e.clientX,e.clientY,e.currentTarget),o.current&&(s.current=!0)))}),p=ft(e=>{if(l.current||s.current)return;let t=e,n=t.touches[0]??t.changedTouches[0];n&&(u(n.clientX,n.clientY,c.current),s.current=!0)},{threshold:r,events:[`touch`],cancelOnMove:!0,onStart:e=>{o.current=!0,s.current=!1,c.current=e.currentTarget},onFinish:e=>{o.current=!1,s.current=!1,l.current||e.preventDefault()},onCancel:()=>{o.current=!1,s.current=!1}});return{onContextMenu:f,onMouseDown:d,onTouchStart:F(e.onTouchStart,p.onTouchStart),onTouchEnd:F(e.onTouchEnd,p.onTouchEnd),onTouchCancel:F(e.onTouchCancel,p.onTouchCancel),onTouchMove:F(e.onTouchMove,p.onTouchMove),style:t?e.style:{...e.style,WebkitTouchCallout:`none`,WebkitUserSelect:`none`,userSelect:`none`},"data-expanded":n?!0:void 0}}function J(e){let{children:t,disabled:n,longPressDelay:r}=U(`PopoverContextMenu`,null,e),i=yt(t);if(!i)throw Error(`Popover.ContextMenu component children should be an element or a component that accepts ref. Fragments, strings, numbers and other primitive values are not supported`);let a=rp(),o=ip({childProps:i.props,disabled:n||a.disabled,opened:a.opened,longPressDelay:r,setReference:a.reference,open:()=>{a.opened||a.onToggle()}});return S.cloneElement(i,o)}J.displayName=`@mantine/core/PopoverContextMenu`;function ap({children:e,active:t=!0,refProp:n=`ref`,innerRef:r}){let i=st(rt(t),r),a=yt(e);return a?S.cloneElement(a,{[n]:i}):e}function op(e){return V.jsx(ef,{tabIndex:-1,"data-autofocus":!0,...e})}ap.displayName=`@mantine/core/FocusTrap`,op.displayName=`@mantine/core/FocusTrapInitialFocus`,ap.InitialFocus=op;function sp(e){return e.composedPath().find(e=>e.matches?.(`[data-mantine-escape-popover], [aria-modal="true"]`))}var cp={dropdown:`m_38a85659`,arrow:`m_a31dc6c1`,overlay:`m_3d7bc908`},lp=G(e=>{let t=U(`PopoverDropdown`,null,e),{className:n,style:r,vars:i,children:a,onKeyDownCapture:o,variant:s,classNames:c,styles:l,ref:u,...d}=t,f=rp(),{dir:p}=ma(),m=!f.isPositioned&&(f.x!==0||f.y!==0),h=f.opened&&f.keepMounted&&f.keepMountedMode===`display-none`&&m,_=f.arrowPosition===`merge`&&f.withArrow?sf({position:f.placement,dir:p}):void 0,v=L({opened:f.opened,shouldReturnFocus:f.returnFocus}),y=f.withRoles?{"aria-labelledby":f.getTargetId(),id:f.getDropdownId(),role:`dialog`,tabIndex:-1}:{},b=st(u,f.floating);return f.disabled?null:V.jsx(bf,{...f.portalProps,withinPortal:f.withinPortal,children:V.jsx(Ef,{mounted:f.opened,...f.transitionProps,transition:f.transitionProps?.transition||`fade`,duration:f.transitionProps?.duration??150,keepMounted:f.keepMounted,keepMountedMode:f.keepMountedMode,exitDuration:typeof f.transitionProps?.exitDuration==`number`?f.transitionProps.exitDuration:f.transitionProps?.duration,children:e=>V.jsx(ap,{active:f.trapFocus&&f.opened&&!h,innerRef:b,children:V.jsxs(K,{...y,...d,variant:s,onKeyDownCapture:M(e=>{let t=sp(e.nativeEvent);t&&t!==e.currentTarget||(f.onClose?.(),f.onDismiss?.(),v())},{active:f.opened&&f.closeOnEscape,onKeyDown:o}),"data-mantine-escape-popover":f.opened&&f.closeOnEscape||void 0,"data-position":f.placement,"data-fixed":f.floatingStrategy===`fixed`||void 0,...f.getStyles(`dropdown`,{className:n,props:t,classNames:c,styles:l,style:[{...e,..._,zIndex:f.zIndex,...h?{top:0,left:0,visibility:`hidden`}:{top:f.y??0,left:f.x??0},width:f.width===`target`?void 0:g(f.width),...f.referenceHidden?{display:`none`}:null},f.resolvedStyles?.dropdown,l?.dropdown,r]}),children:[a,V.jsx(cf,{ref:f.arrowRef,arrowX:f.arrowX,arrowY:f.arrowY,visible:f.withArrow,position:f.placement,arrowSize:f.arrowSize,arrowRadius:f.arrowRadius,arrowOffset:f.arrowOffset,arrowPosition:f.arrowPosition,...f.getStyles(`arrow`,{props:t,classNames:c,styles:l})})]})})})})});lp.classes=cp,lp.displayName=`@mantine/core/PopoverDropdown`;var up={refProp:`ref`,popupType:`dialog`},dp=G(e=>{let{children:t,refProp:n,popupType:r,ref:i,...a}=U(`PopoverTarget`,up,e),o=yt(t);if(!o)throw Error(`Popover.Target component children should be an element or a component that accepts ref. Fragments, strings, numbers and other primitive values are not supported`);let s=a,c=rp(),l=st(c.reference,vt(o),i),u=c.withRoles?{"aria-haspopup":r,"aria-expanded":c.opened,"aria-controls":c.opened?c.getDropdownId():void 0,id:c.getTargetId()}:{},d=o.props;return S.cloneElement(o,{...s,...u,...c.targetProps,className:xt(c.targetProps.className,s.className,d.className),[n]:l,...c.controlled?null:{onClick:e=>{c.onToggle(),d.onClick?.(e)}}})});dp.displayName=`@mantine/core/PopoverTarget`;function fp(e){if(e===void 0)return{shift:!0,flip:!0};let t={...e};return e.shift===void 0&&(t.shift=!0),e.flip===void 0&&(t.flip=!0),t}function pp(e,t,n,r){let i=fp(e.middlewares),a=[Tl(e.offset),ru()];if(i.flip&&!n){let e=typeof i.flip==`boolean`?{}:i.flip,t=r?{fallbackStrategy:`initialPlacement`,...e}:e;a.push(tu(t))}if(i.shift){let t=typeof i.shift==`boolean`?{}:i.shift;a.push(El(n=>{let r=n.placement.startsWith(`top`)||n.placement.startsWith(`bottom`);return{limiter:eu(),padding:5,...e.width===`target`&&r?{mainAxis:!1}:null,...t}}))}return i.inline&&a.push(typeof i.inline==`boolean`?iu():iu(i.inline)),a.push(au({element:e.arrowRef,padding:e.arrowOffset})),(i.size||e.width===`target`)&&a.push(nu({...typeof i.size==`boolean`?{}:i.size,apply({rects:n,availableWidth:r,availableHeight:a,...o}){let s=t().refs.floating.current?.style??{};i.size&&(typeof i.size==`object`&&i.size.apply?i.size.apply({rects:n,availableWidth:r,availableHeight:a,...o}):Object.assign(s,{maxWidth:`${r}px`,maxHeight:`${a}px`})),e.width===`target`&&Object.assign(s,{width:`${n.reference.width}px`})}})),e.keepMounted&&e.keepMountedMode===`display-none`&&a.push({name:`dropdownDisplay`,fn:({elements:e})=>({data:{isDisplayNone:e.floating.style.display===`none`}})}),a}function mp(e){let[t,n]=ct({value:e.opened,defaultValue:e.defaultOpened,finalValue:!1,onChange:e.onChange}),r=S.useRef(t),i=S.useRef(!1),[a,o]=S.useState(null),s=e.preventPositionChangeWhenVisible!==!1,c=S.useRef(t);t!==c.current&&(c.current=t,t&&a!==null&&o(null));let l=S.useRef(e.position);e.position!==l.current&&(l.current=e.position,i.current=!1,a!==null&&o(null));let u=S.useCallback(()=>o(null),[]),d=()=>{t&&!e.disabled&&n(!1)},f=()=>{e.disabled||n(!t)},p=fd({open:t,strategy:e.strategy,placement:s?a??e.position:e.position,middleware:pp(e,()=>p,s&&a!==null,s),whileElementsMounted:e.keepMounted?void 0:ol}),m=p.isPositioned&&!p.middlewareData.dropdownDisplay?.isDisplayNone,h=S.useRef(p.placement);h.current=p.placement,S.useEffect(()=>{if(!e.keepMounted)return;let n=p.refs.reference.current,r=p.refs.floating.current;if(t&&n&&r)return ol(n,r,p.update)},[e.keepMounted,t,p.update,p.elements.reference,p.elements.floating]),de(()=>{if(!t){i.current=!1;return}if(!s||a!==null)return;let e=p.refs.floating.current;if(e&&e.offsetHeight!==0&&e.offsetWidth!==0){if(!i.current){i.current=!0,p.update();let e=requestAnimationFrame(()=>o(h.current));return()=>cancelAnimationFrame(e)}m&&o(p.placement)}},[s,t,m,p.placement,a,p.update]);let g=S.useRef(p.placement);return de(()=>{g.current!==p.placement&&(g.current=p.placement,e.onPositionChange?.(p.placement))},[p.placement]),ue(()=>{t!==r.current&&(t?e.onOpen?.():e.onClose?.()),r.current=t},[t,e.onClose,e.onOpen]),{floating:p,isPositioned:m,controlled:typeof e.opened==`boolean`,opened:t,onClose:d,onToggle:f,resetLockedPlacement:u}}var hp={position:`bottom`,offset:8,transitionProps:{transition:`fade`,duration:150},middlewares:{flip:!0,shift:!0,inline:!1},arrowSize:7,arrowOffset:5,arrowRadius:0,arrowPosition:`side`,closeOnClickOutside:!0,withinPortal:!0,closeOnEscape:!0,trapFocus:!1,withRoles:!0,returnFocus:!1,withOverlay:!1,hideDetached:!0,preventPositionChangeWhenVisible:!0,clickOutsideEvents:[`mousedown`,`touchstart`],clickOutsideCapture:!1,zIndex:A(`popover`),__staticSelector:`Popover`,width:`max-content`},gp=B((e,{radius:t,shadow:n})=>({dropdown:{"--popover-radius":t===void 0?void 0:P(t),"--popover-shadow":re(n)}}));function _p(e){let t=U(`Popover`,hp,e),{children:n,position:r,offset:i,onPositionChange:a,opened:o,transitionProps:s,onExitTransitionEnd:c,onEnterTransitionEnd:l,width:u,middlewares:d,withArrow:f,arrowSize:p,arrowOffset:m,arrowRadius:h,arrowPosition:g,unstyled:_,classNames:v,styles:y,closeOnClickOutside:b,withinPortal:x,portalProps:C,closeOnEscape:w,clickOutsideEvents:T,clickOutsideCapture:E,trapFocus:D,onClose:O,onDismiss:k,onOpen:A,onChange:j,zIndex:M,radius:N,shadow:ee,id:P,defaultOpened:te,__staticSelector:ne,withRoles:re,disabled:F,returnFocus:ie,variant:ae,keepMounted:oe,keepMountedMode:ce,vars:le,floatingStrategy:ue,withOverlay:de,overlayProps:I,hideDetached:L,attributes:fe,preventPositionChangeWhenVisible:R,...pe}=t,me=W({name:ne,props:t,classes:cp,classNames:v,styles:y,unstyled:_,attributes:fe,rootSelector:`dropdown`,vars:le,varsResolver:gp}),{resolvedStyles:he}=Er({classNames:v,styles:y,props:t}),z=S.useRef(null),[ge,_e]=S.useState(null),[ve,ye]=S.useState(null),{dir:be}=ma(),xe=Tn(),Se=it(P),Ce=mp({middlewares:d,width:u,position:lf(be,r),offset:typeof i==`number`?i+(f?p/2:0):i,arrowRef:z,arrowOffset:m,onPositionChange:a,opened:o,defaultOpened:te,onChange:j,onOpen:A,onClose:O,onDismiss:k,strategy:ue,disabled:F,preventPositionChangeWhenVisible:R,keepMounted:oe,keepMountedMode:ce});se(()=>{b&&(Ce.onClose(),k?.())},T,[ge,ve],!0,E);let we=S.useCallback(e=>{_e(e),Ce.floating.refs.setReference(e)},[Ce.floating.refs.setReference]),Te=S.useCallback(e=>{ye(e),Ce.floating.refs.setFloating(e)},[Ce.floating.refs.setFloating]),Ee=S.useCallback(()=>{s?.onExited?.(),c?.(),Ce.resetLockedPlacement()},[s?.onExited,c,Ce.resetLockedPlacement]),et=S.useCallback(()=>{s?.onEntered?.(),l?.()},[s?.onEntered,l]);return V.jsxs(np,{value:{returnFocus:ie,disabled:F,controlled:Ce.controlled,reference:we,floating:Te,x:Ce.floating.x,y:Ce.floating.y,arrowX:Ce.floating?.middlewareData?.arrow?.x,arrowY:Ce.floating?.middlewareData?.arrow?.y,opened:Ce.opened,isPositioned:Ce.isPositioned,arrowRef:z,transitionProps:{...s,onExited:Ee,onEntered:et},width:u,withArrow:f,arrowSize:p,arrowOffset:m,arrowRadius:h,arrowPosition:g,placement:Ce.floating.placement,trapFocus:D,withinPortal:x,portalProps:C,zIndex:M,radius:N,shadow:ee,closeOnEscape:w,onDismiss:k,onClose:Ce.onClose,onToggle:Ce.onToggle,getTargetId:()=>Se,getDropdownId:()=>`${Se}-dropdown`,withRoles:re,targetProps:pe,__staticSelector:ne,classNames:v,styles:y,unstyled:_,variant:ae,keepMounted:oe,keepMountedMode:ce,getStyles:me,resolvedStyles:he,floatingStrategy:ue,referenceHidden:L&&xe!==`test`?Ce.floating.middlewareData.hide?.referenceHidden:!1},children:[n,de&&V.jsx(Ef,{transition:`fade`,mounted:Ce.opened,duration:s?.duration??250,exitDuration:s?.exitDuration??s?.duration??250,children:e=>V.jsx(bf,{withinPortal:x,children:V.jsx(mf,{...I,...me(`overlay`,{className:I?.className,style:[e,I?.style]})})})})]})}_p.Target=dp,_p.Dropdown=lp,_p.ContextMenu=J,_p.varsResolver=gp,_p.displayName=`@mantine/core/Popover`,_p.extend=e=>e,_p.withProps=e=>{let t=t=>V.jsx(_p,{...e,...t});return t.extend=_p.extend,t.displayName=`WithProps(${_p.displayName})`,t};var vp={root:`m_5ae2e3c`,barsLoader:`m_7a2bd4cd`,bar:`m_870bb79`,"bars-loader-animation":`m_5d2b3b9d`,dotsLoader:`m_4e3f22d7`,dot:`m_870c4af`,"loader-dots-animation":`m_aac34a1`,ovalLoader:`m_b34414df`,"oval-loader-animation":`m_f8e89c4b`},yp=({className:e,...t})=>V.jsxs(K,{component:`span`,className:xt(vp.barsLoader,e),...t,children:[V.jsx(`span`,{className:vp.bar}),V.jsx(`span`,{className:vp.bar}),V.jsx(`span`,{className:vp.bar})]});yp.displayName=`@mantine/core/Bars`;var bp=({className:e,...t})=>V.jsxs(K,{component:`span`,className:xt(vp.dotsLoader,e),...t,children:[V.jsx(`span`,{className:vp.dot}),V.jsx(`span`,{className:vp.dot}),V.jsx(`span`,{className:vp.dot})]});bp.displayName=`@mantine/core/Dots`;var xp=({className:e,...t})=>V.jsx(K,{component:`span`,className:xt(vp.ovalLoader,e),...t});xp.displayName=`@mantine/core/Oval`;var Sp={bars:yp,oval:xp,dots:bp},Cp={loaders:Sp,type:`oval`},wp=B((e,{size:t,color:n})=>({root:{"--loader-size":N(t,`loader-size`),"--loader-color":n?dn(n,e):void 0}})),Tp=G(e=>{let t=U(`Loader`,Cp,e),{size:n,color:r,type:i,vars:a,className:o,style:s,classNames:c,styles:l,unstyled:u,loaders:d,variant:f,children:p,attributes:m,...h}=t,g=W({name:`Loader`,props:t,classes:vp,className:o,style:s,classNames:c,styles:l,unstyled:u,attributes:m,vars:a,varsResolver:wp});return p?V.jsx(K,{...g(`root`),...h,children:p}):V.jsx(K,{...g(`root`),component:d[i],variant:f,size:n,...h})});Tp.defaultLoaders=Sp,Tp.classes=vp,Tp.varsResolver=wp,Tp.displayName=`@mantine/core/Loader`;var Ep={root:`m_8d3f4000`,icon:`m_8d3afb97`,loader:`m_302b9fb1`,group:`m_1a0f1b21`,groupSection:`m_437b6484`},em={orientation:`horizontal`},tm=B((e,{borderWidth:t})=>({group:{"--ai-border-width":g(t)}})),nm=G(e=>{let t=U(`ActionIconGroup`,em,e),{className:n,style:r,classNames:i,styles:a,unstyled:o,orientation:s,vars:c,borderWidth:l,variant:u,mod:d,attributes:f,...p}=t,m=W({name:`ActionIconGroup`,props:t,classes:Ep,className:n,style:r,classNames:i,styles:a,unstyled:o,attributes:f,vars:c,varsResolver:tm,rootSelector:`group`});return V.jsx(K,{...m(`group`),variant:u,mod:[{orientation:s},d],role:`group`,...p})});nm.classes=Ep,nm.varsResolver=tm,nm.displayName=`@mantine/core/ActionIconGroup`;var rm=B((e,{radius:t,color:n,gradient:r,variant:i,autoContrast:a,size:o})=>{let s=e.variantColorResolver({color:n||e.primaryColor,theme:e,gradient:r,variant:i||`filled`,autoContrast:a});return{groupSection:{"--section-height":N(o,`section-height`),"--section-padding-x":N(o,`section-padding-x`),"--section-fz":te(o),"--section-radius":t===void 0?void 0:P(t),"--section-bg":n||i?s.background:void 0,"--section-color":s.color,"--section-bd":n||i?s.border:void 0}}}),im=G(e=>{let t=U(`ActionIconGroupSection`,null,e),{className:n,style:r,classNames:i,styles:a,unstyled:o,vars:s,variant:c,gradient:l,radius:u,autoContrast:d,attributes:f,...p}=t,m=W({name:`ActionIconGroupSection`,props:t,classes:Ep,className:n,style:r,classNames:i,styles:a,unstyled:o,attributes:f,vars:s,varsResolver:rm,rootSelector:`groupSection`});return V.jsx(K,{...m(`groupSection`),variant:c,...p})});im.classes=Ep,im.varsResolver=rm,im.displayName=`@mantine/core/ActionIconGroupSection`;var am=B((e,{size:t,radius:n,variant:r,gradient:i,color:a,autoContrast:o})=>{let s=e.variantColorResolver({color:a||e.primaryColor,theme:e,gradient:i,variant:r||`filled`,autoContrast:o});return{root:{"--ai-size":N(t,`ai-size`),"--ai-radius":n===void 0?void 0:P(n),"--ai-bg":a||r?s.background:void 0,"--ai-hover":a||r?s.hover:void 0,"--ai-hover-color":a||r?s.hoverColor:void 0,"--ai-color":s.color,"--ai-bd":a||r?s.border:void 0}}}),om=sa(e=>{let t=U(`ActionIcon`,null,e),{className:n,unstyled:r,variant:i,classNames:a,styles:o,style:s,loading:c,loaderProps:l,size:u,color:d,radius:f,__staticSelector:p,gradient:m,vars:h,children:g,disabled:_,"data-disabled":v,autoContrast:y,mod:b,attributes:x,...S}=t,C=W({name:[`ActionIcon`,p],props:t,className:n,style:s,classes:Ep,classNames:a,styles:o,unstyled:r,attributes:x,vars:h,varsResolver:am});return V.jsxs(Td,{...C(`root`,{active:!_&&!c&&!v}),"aria-busy":c||void 0,...S,unstyled:r,variant:i,size:u,disabled:_||c,mod:[{loading:c,disabled:_||v},b],children:[typeof c==`boolean`&&V.jsx(Ef,{mounted:c,transition:`slide-down`,duration:150,children:e=>V.jsx(K,{component:`span`,...C(`loader`,{style:e}),"aria-hidden":!0,children:V.jsx(Tp,{color:`var(--ai-color)`,size:`calc(var(--ai-size) * 0.55)`,...l})})}),V.jsx(K,{component:`span`,mod:{loading:c},...C(`icon`),children:g})]})});om.classes=Ep,om.varsResolver=am,om.displayName=`@mantine/core/ActionIcon`,om.Group=nm,om.GroupSection=im;function sm({size:e=`var(--cb-icon-size, 70%)`,style:t,...n}){return V.jsx(`svg`,{viewBox:`0 0 15 15`,fill:`none`,xmlns:`http://www.w3.org/2000/svg`,style:{...t,width:e,height:e},...n,children:V.jsx(`path`,{d:`M11.7816 4.03157C12.0062 3.80702 12.0062 3.44295 11.7816 3.2184C11.5571 2.99385 11.193 2.99385 10.9685 3.2184L7.50005 6.68682L4.03164 3.2184C3.80708 2.99385 3.44301 2.99385 3.21846 3.2184C2.99391 3.44295 2.99391 3.80702 3.21846 4.03157L6.68688 7.49999L3.21846 10.9684C2.99391 11.193 2.99391 11.557 3.21846 11.7816C3.44301 12.0061 3.80708 12.0061 4.03164 11.7816L7.50005 8.31316L10.9685 11.7816C11.193 12.0061 11.5571 12.0061 11.7816 11.7816C12.0062 11.557 12.0062 11.193 11.7816 10.9684L8.31322 7.49999L11.7816 4.03157Z`,fill:`currentColor`,fillRule:`evenodd`,clipRule:`evenodd`})})}sm.displayName=`@mantine/core/CloseIcon`;var cm={root:`m_86a44da5`,"root--subtle":`m_220c80f2`},lm={variant:`subtle`},um=B((e,{size:t,radius:n,iconSize:r})=>({root:{"--cb-size":N(t,`cb-size`),"--cb-radius":n===void 0?void 0:P(n),"--cb-icon-size":g(r)}})),dm=sa(e=>{let t=U(`CloseButton`,lm,e),{iconSize:n,children:r,vars:i,radius:a,className:o,classNames:s,style:c,styles:l,unstyled:u,"data-disabled":d,disabled:f,variant:p,icon:m,mod:h,attributes:g,__staticSelector:_,...v}=t,y=W({name:_||`CloseButton`,props:t,className:o,style:c,classes:cm,classNames:s,styles:l,unstyled:u,attributes:g,vars:i,varsResolver:um});return V.jsxs(Td,{...v,unstyled:u,variant:p,disabled:f,mod:[{disabled:f||d},h],...y(`root`,{variant:p,active:!f&&!d}),children:[m||V.jsx(sm,{}),r]})});dm.classes=cm,dm.varsResolver=um,dm.displayName=`@mantine/core/CloseButton`;var fm={root:`m_4081bf90`},pm={preventGrowOverflow:!0,gap:`md`,align:`center`,justify:`flex-start`,wrap:`wrap`},mm=B((e,{grow:t,preventGrowOverflow:n,gap:r,align:i,justify:a,wrap:o},{childWidth:s})=>({root:{"--group-child-width":t&&n?s:void 0,"--group-gap":ee(r),"--group-align":i,"--group-justify":a,"--group-wrap":o}})),hm=G(e=>{let t=U(`Group`,pm,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,children:s,gap:c,align:l,justify:u,wrap:d,grow:f,preventGrowOverflow:p,vars:m,variant:h,__size:g,mod:_,attributes:v,...y}=t,b=function(e){return S.Children.toArray(e).filter(Boolean)}(s),x=b.length,C=ee(c??`md`),w=W({name:`Group`,props:t,stylesCtx:{childWidth:`calc(${100/x}% - (${C} - ${C} / ${x}))`},className:r,style:i,classes:fm,classNames:n,styles:a,unstyled:o,attributes:v,vars:m,varsResolver:mm});return V.jsx(K,{...w(`root`),variant:h,mod:[{grow:f},_],size:g,...y,children:b})});hm.classes=fm,hm.varsResolver=mm,hm.displayName=`@mantine/core/Group`;var gm,_m=function(e){gm=e},vm=function(){if(gm)return gm;if(typeof __webpack_nonce__<`u`)return __webpack_nonce__},ym=S.createContext({size:`sm`}),bm=G(e=>{let t=U(`InputClearButton`,null,e),{size:n,variant:r,vars:i,classNames:a,styles:o,...s}=t,c=S.use(ym),{resolvedClassNames:l,resolvedStyles:u}=Er({classNames:a,styles:o,props:t});return V.jsx(dm,{variant:r||`transparent`,size:n||c?.size||`sm`,classNames:l,styles:u,__staticSelector:`InputClearButton`,style:{pointerEvents:`all`,background:`var(--input-bg)`,...s.style},...s})});bm.displayName=`@mantine/core/InputClearButton`;var xm={xs:7,sm:8,md:10,lg:12,xl:15};function Sm({__clearable:e,__clearSection:t,rightSection:n,__defaultRightSection:r,size:i=`sm`,__clearSectionMode:a=`both`}){let o=e&&t;return a===`rightSection`?n===null?null:n||r:a===`clear`?n===null?null:o||r:o&&(n||r)?V.jsxs(`div`,{"data-combined-clear-section":!0,style:{display:`flex`,gap:2,alignItems:`center`,paddingInlineEnd:xm[i]},children:[o,n||r]}):n===null?null:n||o||r}var Cm=S.createContext({offsetBottom:!1,offsetTop:!1,describedBy:void 0,getStyles:null,inputId:void 0,labelId:void 0}),wm={wrapper:`m_6c018570`,input:`m_8fb7ebe7`,bottomSection:`m_93f4ed57`,section:`m_82577fc2`,placeholder:`m_88bacfd0`,root:`m_46b77525`,label:`m_8fdc1311`,required:`m_78a94662`,error:`m_8f816625`,success:`m_9d9d40e0`,description:`m_fe47ce59`},Tm=B((e,{size:t})=>({description:{"--input-description-size":t===void 0?void 0:`calc(${te(t)} - ${g(2)})`}})),Em=G(e=>{let t=U(`InputDescription`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,__staticSelector:c,__inheritStyles:l=!0,attributes:u,...d}=U(`InputDescription`,null,t),f=S.use(Cm),p=W({name:[`InputWrapper`,c],props:t,classes:wm,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:u,rootSelector:`description`,vars:s,varsResolver:Tm}),m=l&&f?.getStyles||p;return V.jsx(K,{component:`p`,...m(`description`,f?.getStyles?{className:r,style:i}:void 0),...d})});Em.classes=wm,Em.varsResolver=Tm,Em.displayName=`@mantine/core/InputDescription`;var eh=B((e,{size:t})=>({error:{"--input-error-size":t===void 0?void 0:`calc(${te(t)} - ${g(2)})`}})),th=G(e=>{let t=U(`InputError`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,attributes:c,__staticSelector:l,__inheritStyles:u=!0,...d}=t,f=W({name:[`InputWrapper`,l],props:t,classes:wm,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:c,rootSelector:`error`,vars:s,varsResolver:eh}),p=S.use(Cm),m=u&&p?.getStyles||f;return V.jsx(K,{component:`p`,...m(`error`,p?.getStyles?{className:r,style:i}:void 0),...d})});th.classes=wm,th.varsResolver=eh,th.displayName=`@mantine/core/InputError`;var nh={labelElement:`label`},rh=B((e,{size:t})=>({label:{"--input-label-size":te(t),"--input-asterisk-color":void 0}})),ih=G(e=>{let t=U(`InputLabel`,nh,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,labelElement:c,required:l,htmlFor:u,onMouseDown:d,children:f,__staticSelector:p,mod:m,attributes:h,...g}=t,_=W({name:[`InputWrapper`,p],props:t,classes:wm,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:h,rootSelector:`label`,vars:s,varsResolver:rh}),v=S.use(Cm),y=v?.getStyles||_,b=g.component||c,x=typeof b!=`string`||b===`label`;return V.jsxs(K,{...y(`label`,v?.getStyles?{className:r,style:i}:void 0),component:c,htmlFor:x?u:void 0,mod:[{required:l},m],onMouseDown:e=>{d?.(e),!e.defaultPrevented&&e.detail>1&&e.preventDefault()},...g,children:[f,l&&V.jsx(`span`,{...y(`required`),"aria-hidden":!0,children:` *`})]})});ih.classes=wm,ih.varsResolver=rh,ih.displayName=`@mantine/core/InputLabel`;var ah=G(e=>{let t=U(`InputPlaceholder`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,__staticSelector:c,error:l,mod:u,attributes:d,...f}=t,p=W({name:[`InputPlaceholder`,c],props:t,classes:wm,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:d,rootSelector:`placeholder`});return V.jsx(K,{...p(`placeholder`),mod:[{error:!!l},u],component:`span`,...f})});ah.classes=wm,ah.displayName=`@mantine/core/InputPlaceholder`;var oh=B((e,{size:t})=>({success:{"--input-success-size":t===void 0?void 0:`calc(${te(t)} - ${g(2)})`}})),sh=G(e=>{let t=U(`InputSuccess`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,attributes:c,__staticSelector:l,__inheritStyles:u=!0,...d}=t,f=W({name:[`InputWrapper`,l],props:t,classes:wm,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:c,rootSelector:`success`,vars:s,varsResolver:oh}),p=S.use(Cm),m=u&&p?.getStyles||f;return V.jsx(K,{component:`p`,...m(`success`,p?.getStyles?{className:r,style:i}:void 0),...d})});sh.classes=wm,sh.varsResolver=oh,sh.displayName=`@mantine/core/InputSuccess`;function ch(e,{hasDescription:t,hasError:n}){let r=e.findIndex(e=>e===`input`),i=e.slice(0,r),a=e.slice(r+1),o=t&&i.includes(`description`)||n&&i.includes(`error`);return{offsetBottom:t&&a.includes(`description`)||n&&a.includes(`error`),offsetTop:o}}var lh={labelElement:`label`,inputContainer:e=>e,inputWrapperOrder:[`label`,`description`,`input`,`error`]},uh=B((e,{size:t})=>({label:{"--input-label-size":te(t),"--input-asterisk-color":void 0},error:{"--input-error-size":t===void 0?void 0:`calc(${te(t)} - ${g(2)})`},success:{"--input-success-size":t===void 0?void 0:`calc(${te(t)} - ${g(2)})`},description:{"--input-description-size":t===void 0?void 0:`calc(${te(t)} - ${g(2)})`}})),dh=G(e=>{let t=U(`InputWrapper`,lh,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,size:c,variant:l,__staticSelector:u,inputContainer:d,inputWrapperOrder:f,label:p,error:m,success:h,description:g,labelProps:_,descriptionProps:v,errorProps:y,successProps:b,labelElement:x,children:C,withAsterisk:w,id:T,required:E,__stylesApiProps:D,mod:O,attributes:k,...A}=t,j=W({name:[`InputWrapper`,u],props:D||t,classes:wm,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:k,vars:s,varsResolver:uh}),M={size:c,variant:l,__staticSelector:u},N=it(T),ee=typeof w==`boolean`?w:E,P=y?.id||`${N}-error`,te=b?.id||`${N}-success`,ne=v?.id||`${N}-description`,re=N,F=!!m&&typeof m!=`boolean`,ie=!!h&&typeof h!=`boolean`&&!m,ae=!!g,oe=F&&f.includes(`error`),se=ie&&f.includes(`error`),ce=ae&&f.includes(`description`),le=`${oe?P:``} ${se?te:``} ${ce?ne:``}`,ue=le.trim().length>0?le.trim():void 0,de=_?.id||`${N}-label`,I=p&&V.jsx(ih,{labelElement:x,id:de,htmlFor:re,required:ee,...M,..._,children:p},`label`),L=ae&&V.jsx(Em,{...v,...M,size:v?.size||M.size,id:v?.id||ne,children:g},`description`),fe=V.jsx(S.Fragment,{children:d(C)},`input`),R=F&&S.createElement(th,{...y,...M,size:y?.size||M.size,key:`error`,id:y?.id||P},m),pe=ie&&S.createElement(sh,{...b,...M,size:b?.size||M.size,key:`success`,id:b?.id||te},h),me=f.map(e=>{switch(e){case`label`:return I;case`input`:return fe;case`description`:return L;case`error`:return R||pe;default:return null}});return V.jsx(Cm,{value:{getStyles:j,describedBy:ue,inputId:re,labelId:I&&f.includes(`label`)?de:void 0,...ch(f,{hasDescription:ae,hasError:F||ie})},children:V.jsx(K,{variant:l,size:c,mod:[{error:!!m,success:!!h&&!m},O],id:x===`label`?void 0:T,...j(`root`),...A,children:me})})});dh.classes=wm,dh.varsResolver=uh,dh.displayName=`@mantine/core/InputWrapper`;var fh={variant:`default`,leftSectionPointerEvents:`none`,rightSectionPointerEvents:`none`,withAria:!0,withErrorStyles:!0,withSuccessStyles:!0,size:`sm`,loading:!1,loadingPosition:`right`},ph=B((e,t,n)=>({wrapper:{"--input-margin-top":n.offsetTop?`calc(var(--mantine-spacing-xs) / 2)`:void 0,"--input-margin-bottom":n.offsetBottom?`calc(var(--mantine-spacing-xs) / 2)`:void 0,"--input-height":N(t.size,`input-height`),"--input-fz":te(t.size),"--input-radius":t.radius===void 0?void 0:P(t.radius),"--input-left-section-width":t.leftSectionWidth===void 0?void 0:g(t.leftSectionWidth),"--input-right-section-width":t.rightSectionWidth===void 0?void 0:g(t.rightSectionWidth),"--input-padding-y":t.multiline?N(t.size,`input-padding-y`):void 0,"--input-left-section-pointer-events":t.leftSectionPointerEvents,"--input-right-section-pointer-events":t.rightSectionPointerEvents}})),mh=sa(e=>{let t=U(`Input`,fh,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,required:s,__staticSelector:c,__stylesApiProps:l,size:u,wrapperProps:d,error:f,success:p,disabled:m,leftSection:h,leftSectionProps:g,leftSectionWidth:_,rightSection:v,rightSectionProps:y,rightSectionWidth:b,rightSectionPointerEvents:x,leftSectionPointerEvents:C,variant:w,vars:T,pointer:E,multiline:D,radius:O,id:k,withAria:A,withErrorStyles:j,withSuccessStyles:M,mod:N,inputSize:ee,attributes:P,__clearSection:te,__clearable:ne,__clearSectionMode:re,__defaultRightSection:F,loading:ie,loadingPosition:ae,loaderProps:oe,__bottomSection:se,__bottomSectionProps:ce,rootRef:le,dir:ue,...de}=t,{styleProps:I,rest:L}=vi(de),fe=S.use(Cm),R={offsetBottom:fe?.offsetBottom,offsetTop:fe?.offsetTop},pe=W({name:[`Input`,c],props:l||t,classes:wm,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:P,stylesCtx:R,rootSelector:`wrapper`,vars:T,varsResolver:ph}),me=A?{required:s,disabled:m,"aria-invalid":f?!0:void 0,"aria-describedby":fe?.describedBy,id:fe?.inputId||k}:{},he=ie?V.jsx(Tp,{size:ae===`left`?`calc(var(--input-left-section-size) / 2)`:`calc(var(--input-right-section-size) / 2)`,...oe}):null,z=ie&&ae===`left`?he:h,ge=Sm({__clearable:ne,__clearSection:te,rightSection:ie&&ae===`right`?he:v,__defaultRightSection:F,size:u,__clearSectionMode:re});return V.jsx(ym,{value:{size:u||`sm`},children:V.jsxs(K,{ref:le,dir:ue,...pe(`wrapper`),...I,...d,mod:[{error:!!f&&j,success:!!p&&!f&&M,pointer:E,disabled:m,multiline:D,withRightSection:!!ge,withLeftSection:!!z,withBottomSection:!!se},N],variant:w,size:u,children:[z&&V.jsx(`div`,{...g,"data-position":`left`,...pe(`section`,{className:g?.className,style:g?.style}),children:z}),V.jsx(K,{component:`input`,...L,...me,required:s,mod:{disabled:m,error:!!f&&j,success:!!p&&!f&&M},variant:w,__size:ee,...pe(`input`)}),se&&V.jsx(`div`,{...ce,...pe(`bottomSection`,{className:ce?.className,style:ce?.style}),children:se}),ge&&V.jsx(`div`,{...y,"data-position":`right`,...pe(`section`,{className:y?.className,style:y?.style}),children:ge})]})})});mh.classes=wm,mh.varsResolver=ph,mh.Wrapper=dh,mh.Label=ih,mh.Error=th,mh.Success=sh,mh.Description=Em,mh.Placeholder=ah,mh.ClearButton=bm,mh.displayName=`@mantine/core/Input`;function hh(e,t,n){let r=U([`Input`,`InputWrapper`,e],t,n),{label:i,description:a,error:o,success:s,required:c,classNames:l,styles:u,className:d,unstyled:f,__staticSelector:p,__stylesApiProps:m,errorProps:h,successProps:g,labelProps:_,descriptionProps:v,wrapperProps:y,id:b,size:x,style:S,inputContainer:C,inputWrapperOrder:w,withAsterisk:T,variant:E,vars:D,mod:O,attributes:k,...A}=r,{styleProps:j,rest:M}=vi(A),N={label:i,description:a,error:o,success:s,required:c,classNames:l,className:d,__staticSelector:p,__stylesApiProps:m||r,errorProps:h,successProps:g,labelProps:_,descriptionProps:v,unstyled:f,styles:u,size:x,style:S,inputContainer:C,inputWrapperOrder:w,withAsterisk:T,variant:E,id:b,mod:O,attributes:k,...y};return{...M,classNames:l,styles:u,unstyled:f,wrapperProps:{...N,...j},inputProps:{required:c,classNames:l,styles:u,unstyled:f,size:x,__staticSelector:p,__stylesApiProps:m||r,error:o,success:s,variant:E,id:b,attributes:k}}}var gh={__staticSelector:`InputBase`,withAria:!0,size:`sm`},_h=sa(e=>{let{inputProps:t,wrapperProps:n,...r}=hh(`InputBase`,gh,e);return V.jsx(mh.Wrapper,{...n,children:V.jsx(mh,{...t,...r})})});_h.classes={...mh.classes,...mh.Wrapper.classes},_h.displayName=`@mantine/core/InputBase`;function vh({style:e,size:t=16,...n}){return V.jsx(`svg`,{viewBox:`0 0 15 15`,fill:`none`,xmlns:`http://www.w3.org/2000/svg`,style:{...e,width:g(t),height:g(t),display:`block`},...n,children:V.jsx(`path`,{d:`M3.13523 6.15803C3.3241 5.95657 3.64052 5.94637 3.84197 6.13523L7.5 9.56464L11.158 6.13523C11.3595 5.94637 11.6759 5.95657 11.8648 6.15803C12.0536 6.35949 12.0434 6.67591 11.842 6.86477L7.84197 10.6148C7.64964 10.7951 7.35036 10.7951 7.15803 10.6148L3.15803 6.86477C2.95657 6.67591 2.94637 6.35949 3.13523 6.15803Z`,fill:`currentColor`,fillRule:`evenodd`,clipRule:`evenodd`})})}vh.displayName=`@mantine/core/AccordionChevron`;var yh={root:`m_66836ed3`,wrapper:`m_a5d60502`,body:`m_667c2793`,title:`m_6a03f287`,label:`m_698f4f23`,icon:`m_667f2a6a`,message:`m_7fa78076`,closeButton:`m_87f54839`},bh=B((e,{radius:t,color:n,variant:r,autoContrast:i})=>{let a=e.variantColorResolver({color:n||e.primaryColor,theme:e,variant:r||`light`,autoContrast:i});return{root:{"--alert-radius":t===void 0?void 0:P(t),"--alert-bg":n||r?a.background:void 0,"--alert-color":a.color,"--alert-bd":n||r?a.border:void 0}}}),xh=G(e=>{let t=U(`Alert`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,radius:c,color:l,title:u,children:d,id:f,icon:p,withCloseButton:m,onClose:h,closeButtonLabel:g,variant:_,autoContrast:v,role:y,attributes:b,...x}=t,S=W({name:`Alert`,classes:yh,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:b,vars:s,varsResolver:bh}),C=it(f),w=u&&`${C}-title`||void 0,T=`${C}-body`;return V.jsx(K,{id:C,...S(`root`,{variant:_}),variant:_,...x,role:y||`alert`,"aria-describedby":d?T:void 0,"aria-labelledby":u?w:void 0,children:V.jsxs(`div`,{...S(`wrapper`),children:[p&&V.jsx(`div`,{...S(`icon`),children:p}),V.jsxs(`div`,{...S(`body`),children:[u&&V.jsx(`div`,{...S(`title`),"data-with-close-button":m||void 0,children:V.jsx(`span`,{id:w,...S(`label`),children:u})}),d&&V.jsx(`div`,{id:T,...S(`message`),"data-variant":_,children:d})]}),m&&V.jsx(dm,{...S(`closeButton`),onClick:h,variant:`transparent`,size:16,iconSize:16,"aria-label":g,unstyled:o})]})})});xh.classes=yh,xh.varsResolver=bh,xh.displayName=`@mantine/core/Alert`;var Sh={root:`m_b6d8b162`};function Ch(e){if(e===`start`)return`start`;if(e===`end`||e)return`end`}var wh={inherit:!1},Th=B((e,{variant:t,lineClamp:n,gradient:r,size:i,textWrap:a})=>({root:{"--text-fz":te(i),"--text-lh":ne(i),"--text-gradient":t===`gradient`?mn(r,e):void 0,"--text-line-clamp":typeof n==`number`?n.toString():void 0,"--text-text-wrap":a}})),Eh=sa(e=>{let t=U(`Text`,wh,e),{lineClamp:n,truncate:r,inline:i,inherit:a,gradient:o,span:s,textWrap:c,__staticSelector:l,vars:u,className:d,style:f,classNames:p,styles:m,unstyled:h,variant:g,mod:_,size:v,attributes:y,...b}=t,x=W({name:[`Text`,l],props:t,classes:Sh,className:d,style:f,classNames:p,styles:m,unstyled:h,attributes:y,vars:u,varsResolver:Th});return V.jsx(K,{...x(`root`,{focusable:!0}),component:s?`span`:`p`,variant:g,mod:[{truncate:Ch(r),lineClamp:typeof n==`number`,inline:i,inherit:a},_],size:v,...b})});Eh.classes=Sh,Eh.varsResolver=Th,Eh.displayName=`@mantine/core/Text`;var eg={root:`m_849cf0da`},tg={underline:`hover`},ng=sa(e=>{let{underline:t,className:n,unstyled:r,mod:i,...a}=U(`Anchor`,tg,e);return V.jsx(Eh,{component:`a`,className:xt({[eg.root]:!r},n),...a,mod:[{underline:t},i],__staticSelector:`Anchor`,unstyled:r})});ng.classes=eg,ng.displayName=`@mantine/core/Anchor`;function rg(e){return typeof e==`string`?{value:e,label:e}:typeof e==`object`&&`value`in e&&!(`label`in e)?{value:e.value,label:`${e.value}`,disabled:e.disabled}:typeof e==`object`&&`group`in e?{group:e.group,items:e.items.map(e=>rg(e))}:typeof e==`number`||typeof e==`bigint`||typeof e==`boolean`?{value:e,label:`${e}`}:e}function ig(e){return e?e.map(e=>rg(e)):[]}var ag={dropdown:`m_88b62a41`,search:`m_985517d8`,options:`m_b2821a6e`,option:`m_92253aa5`,empty:`m_2530cd1d`,header:`m_858f94bd`,footer:`m_82b967cb`,group:`m_254f3e4f`,groupLabel:`m_2bb2e9e5`,chevron:`m_2943220b`,optionsDropdownOption:`m_390b5f4`,optionsDropdownCheckIcon:`m_8ee53fc2`,optionsDropdownCheckPlaceholder:`m_a530ee0a`},og={error:null},sg=B((e,{size:t,color:n})=>({chevron:{"--combobox-chevron-size":N(t,`combobox-chevron-size`),"--combobox-chevron-color":n?dn(n,e):void 0}})),cg=G(e=>{let t=U(`ComboboxChevron`,og,e),{size:n,error:r,style:i,className:a,classNames:o,styles:s,unstyled:c,vars:l,attributes:u,mod:d,...f}=t,p=W({name:`ComboboxChevron`,classes:ag,props:t,style:i,className:a,classNames:o,styles:s,unstyled:c,vars:l,varsResolver:sg,attributes:u,rootSelector:`chevron`});return V.jsx(K,{component:`svg`,...f,...p(`chevron`),size:n,viewBox:`0 0 15 15`,fill:`none`,xmlns:`http://www.w3.org/2000/svg`,mod:[`combobox-chevron`,{error:r},d],children:V.jsx(`path`,{d:`M4.93179 5.43179C4.75605 5.60753 4.75605 5.89245 4.93179 6.06819C5.10753 6.24392 5.39245 6.24392 5.56819 6.06819L7.49999 4.13638L9.43179 6.06819C9.60753 6.24392 9.89245 6.24392 10.0682 6.06819C10.2439 5.89245 10.2439 5.60753 10.0682 5.43179L7.81819 3.18179C7.73379 3.0974 7.61933 3.04999 7.49999 3.04999C7.38064 3.04999 7.26618 3.0974 7.18179 3.18179L4.93179 5.43179ZM10.0682 9.56819C10.2439 9.39245 10.2439 9.10753 10.0682 8.93179C9.89245 8.75606 9.60753 8.75606 9.43179 8.93179L7.49999 10.8636L5.56819 8.93179C5.39245 8.75606 5.10753 8.75606 4.93179 8.93179C4.75605 9.10753 4.75605 9.39245 4.93179 9.56819L7.18179 11.8182C7.35753 11.9939 7.64245 11.9939 7.81819 11.8182L10.0682 9.56819Z`,fill:`currentColor`,fillRule:`evenodd`,clipRule:`evenodd`})})});cg.classes=ag,cg.varsResolver=sg,cg.displayName=`@mantine/core/ComboboxChevron`;function lg({children:e,role:t,invalid:n,required:r}){let i=S.use(Cm);return i?V.jsx(`div`,{role:t,"aria-labelledby":i.labelId,"aria-describedby":i.describedBy,"aria-invalid":n||void 0,"aria-required":r||void 0,children:e}):V.jsx(V.Fragment,{children:e})}var ug=S.createContext(null),dg={hiddenInputValuesSeparator:`,`},fg=oa((e=>{let{value:t,defaultValue:n,onChange:r,size:i,wrapperProps:a,children:o,readOnly:s,name:c,hiddenInputValuesSeparator:l,hiddenInputProps:u,maxSelectedValues:d,disabled:f,...p}=U(`CheckboxGroup`,dg,e),[m,h]=ct({value:t,defaultValue:n,finalValue:[],onChange:r}),g=e=>{let t=typeof e==`string`||typeof e==`number`||typeof e==`boolean`||typeof e==`bigint`?e:e.currentTarget.value;if(s)return;let n=m.includes(t);!n&&d&&m.length>=d||h(n?m.filter(e=>e!==t):[...m,t])},_=e=>{if(f)return!0;if(!d)return!1;let t=m.includes(e),n=m.length>=d;return!t&&n},v=m.join(l);return V.jsx(ug,{value:{value:m,onChange:g,size:i,isDisabled:_},children:V.jsxs(mh.Wrapper,{size:i,...a,...p,labelElement:`div`,__staticSelector:`CheckboxGroup`,children:[V.jsx(lg,{role:`group`,children:o}),V.jsx(`input`,{type:`hidden`,name:c,value:v,...u})]})})}));fg.classes=mh.Wrapper.classes,fg.displayName=`@mantine/core/CheckboxGroup`;var pg={card:`m_26775b0a`},mg=S.createContext(null),hg={withBorder:!0},gg=B((e,{radius:t})=>({card:{"--card-radius":P(t)}})),_g=G(e=>{let t=U(`CheckboxCard`,hg,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,checked:c,mod:l,withBorder:u,value:d,onClick:f,defaultChecked:p,onChange:m,indeterminate:h,attributes:g,..._}=t,v=W({name:`CheckboxCard`,classes:pg,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:g,vars:s,varsResolver:gg,rootSelector:`card`}),y=S.use(ug),[b,x]=ct({value:typeof c==`boolean`?c:y?y.value.includes(d||``):void 0,defaultValue:p,finalValue:!1,onChange:m});return V.jsx(mg,{value:{checked:b,indeterminate:h},children:V.jsx(Td,{mod:[{"with-border":u,checked:b,indeterminate:h},l],...v(`card`),..._,role:`checkbox`,"aria-checked":h?`mixed`:b,onClick:e=>{f?.(e),y?.onChange(d||``),x(!b)}})})});_g.displayName=`@mantine/core/CheckboxCard`,_g.classes=pg,_g.varsResolver=gg;function vg({size:e,style:t,...n}){let r=e===void 0?t:{width:g(e),height:g(e),...t};return V.jsx(`svg`,{viewBox:`0 0 10 7`,fill:`none`,xmlns:`http://www.w3.org/2000/svg`,style:r,"aria-hidden":!0,...n,children:V.jsx(`path`,{d:`M4 4.586L1.707 2.293A1 1 0 1 0 .293 3.707l3 3a.997.997 0 0 0 1.414 0l5-5A1 1 0 1 0 8.293.293L4 4.586z`,fill:`currentColor`,fillRule:`evenodd`,clipRule:`evenodd`})})}function yg({indeterminate:e,...t}){return e?V.jsx(`svg`,{xmlns:`http://www.w3.org/2000/svg`,fill:`none`,viewBox:`0 0 32 6`,"aria-hidden":!0,...t,children:V.jsx(`rect`,{width:`32`,height:`6`,fill:`currentColor`,rx:`3`})}):V.jsx(vg,{...t})}var bg={indicator:`m_5e5256ee`,icon:`m_1b1c543a`,"indicator--light":`m_193e54c8`,"indicator--outline":`m_76e20374`},xg={icon:yg,variant:`filled`,radius:`sm`},Sg=B((e,{radius:t,color:n,size:r,iconColor:i,variant:a,autoContrast:o})=>{let s=un({color:n||e.primaryColor,theme:e}),c=s.isThemeColor&&s.shade===void 0?`var(--mantine-color-${s.color}-outline)`:s.color,l=a===`light`?e.variantColorResolver({color:n||e.primaryColor,theme:e,variant:`light`,autoContrast:o}):void 0,u=a===`outline`?c:l?l.color:dn(n,e);return{indicator:{"--checkbox-size":N(r,`checkbox-size`),"--checkbox-radius":t===void 0?void 0:P(t),"--checkbox-color":u,"--checkbox-bg":l?.background,"--checkbox-icon-color":i?dn(i,e):l?l.color:xn(o,e)?vn({color:n,theme:e,autoContrast:o}):void 0}}}),Cg=G(e=>{let t=U(`CheckboxIndicator`,xg,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,icon:c,indeterminate:l,radius:u,color:d,iconColor:f,autoContrast:p,checked:m,mod:h,variant:g,disabled:_,attributes:v,...y}=t,b=W({name:`CheckboxIndicator`,classes:bg,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:v,vars:s,varsResolver:Sg,rootSelector:`indicator`}),x=S.use(mg),C=typeof l==`boolean`?l:x?.indeterminate,w=typeof m==`boolean`||typeof l==`boolean`?m||l:x?.checked||x?.indeterminate||!1;return V.jsx(K,{...b(`indicator`,{variant:g}),variant:g,mod:[{checked:w,disabled:_},h],...y,children:V.jsx(c,{indeterminate:C,...b(`icon`)})})});Cg.displayName=`@mantine/core/CheckboxIndicator`,Cg.classes=bg,Cg.varsResolver=Sg;var wg={root:`m_5f75b09e`,body:`m_5f6e695e`,labelWrapper:`m_d3ea56bb`,label:`m_8ee546b8`,description:`m_328f68c0`,error:`m_8e8a99cc`},Tg=wg;function Eg({__staticSelector:e,__stylesApiProps:t,className:n,classNames:r,styles:i,unstyled:a,children:o,label:s,description:c,id:l,disabled:u,error:d,size:f,labelPosition:p=`left`,bodyElement:m=`div`,labelElement:h=`label`,variant:g,style:_,vars:v,mod:y,attributes:b,...x}){let S=W({name:e,props:t,className:n,style:_,classes:wg,classNames:r,styles:i,unstyled:a,attributes:b}),C=c?`${l}-description`:void 0,w=d&&typeof d!=`boolean`?`${l}-error`:void 0;return V.jsx(K,{...S(`root`),__vars:{"--label-fz":te(f),"--label-lh":N(f,`label-lh`)},mod:[{"label-position":p},y],variant:g,size:f,...x,children:V.jsxs(K,{component:m,htmlFor:m===`label`?l:void 0,...S(`body`),children:[o,V.jsxs(`div`,{...S(`labelWrapper`),"data-disabled":u||void 0,children:[s&&V.jsx(K,{component:h,htmlFor:h===`label`?l:void 0,...S(`label`),"data-disabled":u||void 0,children:s}),c&&V.jsx(mh.Description,{id:C,size:f,__inheritStyles:!1,...S(`description`),children:c}),d&&typeof d!=`boolean`&&V.jsx(mh.Error,{id:w,size:f,__inheritStyles:!1,...S(`error`),children:d})]})]})})}Eg.displayName=`@mantine/core/InlineInput`;var e_={root:`m_bf2d988c`,inner:`m_26062bec`,input:`m_26063560`,icon:`m_bf295423`,"input--light":`m_595ab216`,"input--outline":`m_215c4542`},t_={labelPosition:`right`,icon:yg,withErrorStyles:!0,variant:`filled`,radius:`sm`},n_=B((e,{radius:t,color:n,size:r,iconColor:i,variant:a,autoContrast:o})=>{let s=un({color:n||e.primaryColor,theme:e}),c=s.isThemeColor&&s.shade===void 0?`var(--mantine-color-${s.color}-outline)`:s.color,l=a===`light`?e.variantColorResolver({color:n||e.primaryColor,theme:e,variant:`light`,autoContrast:o}):void 0,u=a===`outline`?c:l?l.color:dn(n,e);return{root:{"--checkbox-size":N(r,`checkbox-size`),"--checkbox-radius":t===void 0?void 0:P(t),"--checkbox-color":u,"--checkbox-bg":l?.background,"--checkbox-icon-color":i?dn(i,e):l?l.color:xn(o,e)?vn({color:n,theme:e,autoContrast:o}):void 0}}}),r_=G(e=>{let t=U(`Checkbox`,t_,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,color:c,label:l,id:u,size:d,radius:f,wrapperProps:p,checked:m,labelPosition:h,description:g,error:_,disabled:v,variant:y,indeterminate:b,icon:x,rootRef:C,iconColor:w,onChange:T,autoContrast:E,mod:D,attributes:O,readOnly:k,onClick:A,withErrorStyles:j,ref:M,...N}=t,ee=S.useRef(null),P=S.use(ug),te=d||P?.size,ne=W({name:`Checkbox`,props:t,classes:e_,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:O,vars:s,varsResolver:n_}),{styleProps:re,rest:F}=vi(N),ie=it(u),ae=[g?`${ie}-description`:void 0,_&&typeof _!=`boolean`?`${ie}-error`:void 0,F[`aria-describedby`]].filter(Boolean).join(` `)||void 0,oe={checked:P?.value.includes(F.value)??m,onChange:e=>{k||(P?.onChange(typeof F.value==`number`?F.value:e),T?.(e))}},se=P?.isDisabled?.(F.value)??!1,ce=v||se;return S.useEffect(()=>{ee.current&&(ee.current.indeterminate=b||!1,b?ee.current.setAttribute(`data-indeterminate`,`true`):ee.current.removeAttribute(`data-indeterminate`))},[b]),V.jsx(Eg,{...ne(`root`),__staticSelector:`Checkbox`,__stylesApiProps:t,id:ie,size:te,labelPosition:h,label:l,description:g,error:_,disabled:ce,classNames:n,styles:a,unstyled:o,"data-checked":oe.checked||m||void 0,variant:y,ref:C,mod:D,attributes:O,inert:F.inert,...re,...p,children:V.jsxs(K,{...ne(`inner`),mod:{labelPosition:h},children:[V.jsx(K,{component:`input`,id:ie,ref:st(ee,M),mod:{error:!!_,"with-error-styles":j},...ne(`input`,{focusable:!0,variant:y}),...F,...oe,"aria-describedby":ae,disabled:ce,inert:F.inert,type:`checkbox`,readOnly:k,onClick:e=>{k&&oe.checked===void 0&&e.preventDefault(),A?.(e)}}),V.jsx(x,{indeterminate:b,...ne(`icon`)})]})})});r_.classes={...e_,...Tg},r_.varsResolver=n_,r_.displayName=`@mantine/core/Checkbox`,r_.Group=fg,r_.Indicator=Cg,r_.Card=_g;var i_={root:`m_77c9d27d`,inner:`m_80f1301b`,label:`m_811560b9`,section:`m_a74036a`,loader:`m_a25b86ee`,group:`m_80d6d844`,groupSection:`m_70be2a01`},a_={orientation:`horizontal`},o_=B((e,{borderWidth:t})=>({group:{"--button-border-width":g(t)}})),s_=G(e=>{let t=U(`ButtonGroup`,a_,e),{className:n,style:r,classNames:i,styles:a,unstyled:o,orientation:s,vars:c,borderWidth:l,mod:u,attributes:d,...f}=U(`ButtonGroup`,a_,e),p=W({name:`ButtonGroup`,props:t,classes:i_,className:n,style:r,classNames:i,styles:a,unstyled:o,attributes:d,vars:c,varsResolver:o_,rootSelector:`group`});return V.jsx(K,{...p(`group`),mod:[{orientation:s},u],role:`group`,...f})});s_.classes=i_,s_.varsResolver=o_,s_.displayName=`@mantine/core/ButtonGroup`;var c_=B((e,{radius:t,color:n,gradient:r,variant:i,autoContrast:a,size:o})=>{let s=e.variantColorResolver({color:n||e.primaryColor,theme:e,gradient:r,variant:i||`filled`,autoContrast:a});return{groupSection:{"--section-height":N(o,`section-height`),"--section-padding-x":N(o,`section-padding-x`),"--section-fz":o?.includes(`compact`)?te(o.replace(`compact-`,``)):te(o),"--section-radius":t===void 0?void 0:P(t),"--section-bg":n||i?s.background:void 0,"--section-color":s.color,"--section-bd":n||i?s.border:void 0}}}),l_=G(e=>{let t=U(`ButtonGroupSection`,null,e),{className:n,style:r,classNames:i,styles:a,unstyled:o,vars:s,gradient:c,radius:l,autoContrast:u,attributes:d,...f}=t,p=W({name:`ButtonGroupSection`,props:t,classes:i_,className:n,style:r,classNames:i,styles:a,unstyled:o,attributes:d,vars:s,varsResolver:c_,rootSelector:`groupSection`});return V.jsx(K,{...p(`groupSection`),...f})});l_.classes=i_,l_.varsResolver=c_,l_.displayName=`@mantine/core/ButtonGroupSection`;var u_={in:{opacity:1,transform:`translate(-50%, calc(-50% + ${g(1)}))`},out:{opacity:0,transform:`translate(-50%, -200%)`},common:{transformOrigin:`center`},transitionProperty:`transform, opacity`},d_=B((e,{radius:t,color:n,gradient:r,variant:i,size:a,justify:o,autoContrast:s})=>{let c=e.variantColorResolver({color:n||e.primaryColor,theme:e,gradient:r,variant:i||`filled`,autoContrast:s});return{root:{"--button-justify":o,"--button-height":N(a,`button-height`),"--button-padding-x":N(a,`button-padding-x`),"--button-fz":a?.includes(`compact`)?te(a.replace(`compact-`,``)):te(a),"--button-radius":t===void 0?void 0:P(t),"--button-bg":n||i?c.background:void 0,"--button-hover":n||i?c.hover:void 0,"--button-color":c.color,"--button-bd":n||i?c.border:void 0,"--button-hover-color":n||i?c.hoverColor:void 0}}}),f_=sa(e=>{let t=U(`Button`,null,e),{style:n,vars:r,className:i,color:a,disabled:o,children:s,leftSection:c,rightSection:l,fullWidth:u,variant:d,radius:f,loading:p,loaderProps:m,gradient:h,classNames:g,styles:_,unstyled:v,"data-disabled":y,autoContrast:b,mod:x,attributes:S,...C}=t,w=W({name:`Button`,props:t,classes:i_,className:i,style:n,classNames:g,styles:_,unstyled:v,attributes:S,vars:r,varsResolver:d_}),T=!!c,E=!!l;return V.jsxs(Td,{...w(`root`,{active:!o&&!p&&!y}),unstyled:v,variant:d,disabled:o||p,mod:[{disabled:o||y,loading:p,block:u,"with-left-section":T,"with-right-section":E},x],...C,children:[typeof p==`boolean`&&V.jsx(Ef,{mounted:p,transition:u_,duration:150,children:e=>V.jsx(K,{component:`span`,...w(`loader`,{style:e}),"aria-hidden":!0,children:V.jsx(Tp,{color:`var(--button-color)`,size:`calc(var(--button-height) / 1.8)`,...m})})}),V.jsxs(`span`,{...w(`inner`),children:[c&&V.jsx(K,{component:`span`,...w(`section`),mod:{position:`left`},children:c}),V.jsx(K,{component:`span`,mod:{loading:p},...w(`label`),children:s}),l&&V.jsx(K,{component:`span`,...w(`section`),mod:{position:`right`},children:l})]})]})});f_.classes=i_,f_.varsResolver=d_,f_.displayName=`@mantine/core/Button`,f_.Group=s_,f_.GroupSection=l_;var p_={root:`m_4451eb3a`},m_=sa(e=>{let t=U(`Center`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,inline:c,mod:l,attributes:u,...d}=t,f=W({name:`Center`,props:t,classes:p_,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:u,vars:s});return V.jsx(K,{mod:[{inline:c},l],...f(`root`),...d})});m_.classes=p_,m_.displayName=`@mantine/core/Center`;var h_={root:`m_3eebeb36`,label:`m_9e365f20`},g_={orientation:`horizontal`},__=B((e,{color:t,variant:n,size:r})=>({root:{"--divider-color":t?dn(t,e):void 0,"--divider-border-style":n,"--divider-size":N(r,`divider-size`)}})),v_=G(e=>{let t=U(`Divider`,g_,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,color:c,orientation:l,label:u,labelPosition:d,mod:f,attributes:p,...m}=t,h=W({name:`Divider`,classes:h_,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:p,vars:s,varsResolver:__});return V.jsx(K,{mod:[{orientation:l,withLabel:!!u},f],role:`separator`,"aria-orientation":l,...h(`root`),...m,children:u&&V.jsx(K,{component:`span`,mod:{position:d},...h(`label`),children:u})})});v_.classes=h_,v_.varsResolver=__,v_.displayName=`@mantine/core/Divider`;var[y_,b_]=w(`Menu component was not found in the tree`),x_=S.createContext(null);function S_(e){let{value:t,defaultValue:n,onChange:r,children:i}=U(`MenuCheckboxGroup`,null,e),[a,o]=ct({value:t,defaultValue:n,finalValue:[],onChange:r}),s=S.useCallback(e=>{o(a.includes(e)?a.filter(t=>t!==e):[...a,e])},[a,o]);return V.jsx(x_,{value:{values:a,onChange:s},children:i})}S_.displayName=`@mantine/core/MenuCheckboxGroup`;var C_=S.createContext(null);function w_({role:e,checked:t,indicator:n,onSelect:r,color:i,closeMenuOnClick:a,rightSection:o,children:s,disabled:c,dataDisabled:l,className:u,style:d,styles:f,classNames:p,buttonRef:m,others:h}){let g=b_(),_=S.use(C_),v=pr(),{dir:y}=ma(),b=y===`rtl`?`ArrowRight`:`ArrowLeft`,x=S.useRef(null),C=F(h.onClick,()=>{l||(r(),a&&g.closeDropdownImmediately())}),w=F(h.onMouseMove,()=>{if(!g.hasSearch)return;let e=x.current?.closest(`[data-menu-dropdown]`);e&&e.querySelectorAll(`[data-menu-active]`).forEach(t=>{t!==x.current&&t.closest(`[data-menu-dropdown]`)===e&&t.removeAttribute(`data-menu-active`)})}),T=F(h.onKeyDown,e=>{e.key===b&&_&&(_.close(),_.focusParentItem())}),E=i?v.variantColorResolver({color:i,theme:v,variant:`light`}):void 0,D=i?un({color:i,theme:v}):null,k=g.alignItemsLabels!==`none`||t;return V.jsxs(Td,{onMouseDown:e=>e.preventDefault(),...h,unstyled:g.unstyled,tabIndex:g.menuItemTabIndex,...g.getStyles(`item`,{className:u,style:d,styles:f,classNames:p}),ref:st(x,m),role:e,"aria-checked":t,disabled:c,"aria-disabled":h[`aria-disabled`]??(c||l||void 0),"data-menu-item":!0,"data-checked":t||void 0,"data-disabled":c||l||void 0,"data-mantine-stop-propagation":!0,onClick:C,onMouseMove:w,onKeyDown:O({siblingSelector:`[data-menu-item]:not([data-disabled])`,parentSelector:`[data-menu-dropdown]`,activateOnFocus:!1,loop:g.loop,dir:y,orientation:`vertical`,onKeyDown:T}),__vars:{"--menu-item-color":D?.isThemeColor&&D?.shade===void 0?`var(--mantine-color-${D.color}-6)`:E?.color,"--menu-item-hover":E?.hover},children:[k&&V.jsx(`div`,{...g.getStyles(`itemIndicator`,{styles:f,classNames:p}),"data-checked":t||void 0,children:t?n:null}),s&&V.jsx(`div`,{...g.getStyles(`itemLabel`,{styles:f,classNames:p}),"data-menu-item-label":!0,children:s}),o&&V.jsx(`div`,{...g.getStyles(`itemSection`,{styles:f,classNames:p}),"data-position":`right`,children:o})]})}var T_={dropdown:`m_dc9b7c9f`,label:`m_9bfac126`,divider:`m_efdf90cb`,item:`m_99ac2aa1`,search:`m_ef8769b6`,itemLabel:`m_5476e0d3`,itemIndicator:`m_8395186e`,itemSection:`m_8b75e504`,chevron:`m_b85b0bed`},E_=G(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,color:o,closeMenuOnClick:s,rightSection:c,children:l,disabled:u,"data-disabled":d,value:f,checked:p,defaultChecked:m,onChange:h,checkIcon:g,ref:_,...v}=U(`MenuCheckboxItem`,null,e),y=b_(),b=S.use(x_),x=b&&f!==void 0?b.values.includes(f):void 0,[C,w]=ct({value:p??x,defaultValue:m,finalValue:!1,onChange:h}),T=g??y.checkIcon??V.jsx(vg,{size:10});return V.jsx(w_,{role:`menuitemcheckbox`,checked:C,indicator:T,onSelect:()=>{h?w(!C):b&&f!==void 0?b.onChange(f):w(!C)},color:o,closeMenuOnClick:s,rightSection:c,disabled:u,dataDisabled:d,className:n,style:r,styles:i,classNames:t,buttonRef:_,others:v,children:l})});E_.classes=T_,E_.displayName=`@mantine/core/MenuCheckboxItem`;function e1(e){let{children:t,disabled:n,longPressDelay:r}=U(`MenuContextMenu`,null,e),i=yt(t);if(!i)throw Error(`Menu.ContextMenu component children should be an element or a component that accepts ref. Fragments, strings, numbers and other primitive values are not supported`);let a=b_(),o=rp(),s=ip({childProps:i.props,disabled:n||o.disabled,opened:a.opened,longPressDelay:r,setReference:o.reference,open:e=>{a.targetRef.current=e,a.openDropdown()}});return S.cloneElement(i,s)}e1.displayName=`@mantine/core/MenuContextMenu`;var t1=G(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,...o}=U(`MenuDivider`,null,e),s=b_();return V.jsx(K,{...s.getStyles(`divider`,{className:n,style:r,styles:i,classNames:t}),...o})});t1.classes=T_,t1.displayName=`@mantine/core/MenuDivider`;var n1=500;function r1(e){return((e.querySelector(`[data-menu-item-label]`)??e).textContent??``).trim().toLowerCase()}function i1({enabled:e,opened:t,getDropdown:n}){let r=S.useRef({buffer:``,timeoutId:null});return S.useEffect(()=>{if(t&&e)return;let n=r.current;n.timeoutId!==null&&(window.clearTimeout(n.timeoutId),n.timeoutId=null),n.buffer=``},[t,e]),S.useEffect(()=>()=>{let{timeoutId:e}=r.current;e!==null&&window.clearTimeout(e)},[]),t=>{if(!e||t.defaultPrevented||t.ctrlKey||t.metaKey||t.altKey||t.key.length!==1||t.key===` `)return;let i=t.target;if(i&&(i.tagName===`INPUT`||i.tagName===`TEXTAREA`||i.tagName===`SELECT`||i.isContentEditable))return;let a=n();if(!a)return;let o=Array.from(a.querySelectorAll(`[data-menu-item]:not([data-disabled])`)).filter(e=>e.closest(`[data-menu-dropdown]`)===a);if(o.length===0)return;let s=r.current;s.buffer=(s.buffer+t.key).toLowerCase(),s.timeoutId!==null&&window.clearTimeout(s.timeoutId),s.timeoutId=window.setTimeout(()=>{s.buffer=``,s.timeoutId=null},n1);let c=document.activeElement,l=c?o.indexOf(c):-1,u=null;if(s.buffer.length===1||function(e){return e.length>1&&e.split(``).every(t=>t===e[0])}(s.buffer)){let e=s.buffer[0],t=l+1;for(let n=0;n<o.length;n+=1){let r=(t+n)%o.length;if(r1(o[r]).startsWith(e)){u=o[r];break}}}else for(let e=0;e<o.length;e+=1)if(r1(o[e]).startsWith(s.buffer)){u=o[e];break}u&&(t.preventDefault(),u.focus())}}var a1=G(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,onMouseEnter:o,onMouseLeave:s,onKeyDown:c,children:l,ref:u,...d}=U(`MenuDropdown`,null,e),f=b_(),p=f.dropdownRef,m=i1({enabled:!f.hasSearch,opened:f.opened,getDropdown:()=>p.current}),h=F(c,e=>{m(e),e.defaultPrevented||f.hasSearch||(e.key===`ArrowUp`||e.key===`ArrowDown`)&&(e.preventDefault(),p.current?.querySelectorAll(`[data-menu-item]:not(:disabled)`)[0]?.focus())}),g=F(o,()=>(f.trigger===`hover`||f.trigger===`click-hover`)&&f.openDropdown()),_=F(s,()=>(f.trigger===`hover`||f.trigger===`click-hover`)&&f.closeDropdown());return V.jsxs(_p.Dropdown,{...d,onMouseEnter:g,onMouseLeave:_,role:`menu`,"aria-orientation":`vertical`,ref:st(u,p),...f.getStyles(`dropdown`,{className:n,style:r,styles:i,classNames:t,withStaticClass:!1}),tabIndex:-1,"data-menu-dropdown":!0,onKeyDown:h,children:[f.withInitialFocusPlaceholder&&!f.hasSearch&&V.jsx(`div`,{role:`presentation`,tabIndex:-1,"data-autofocus":!0,"data-mantine-stop-propagation":!0,style:{outline:0}}),l]})});a1.classes=T_,a1.displayName=`@mantine/core/MenuDropdown`;var o1=sa(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,color:o,closeMenuOnClick:s,leftSection:c,rightSection:l,children:u,disabled:d,"data-disabled":f,ref:p,...m}=U(`MenuItem`,null,e),h=b_(),g=S.use(C_),_=pr(),{dir:v}=ma(),y=v===`rtl`?`ArrowRight`:`ArrowLeft`,b=S.useRef(null),x=m,C=F(x.onClick,()=>{f||(typeof s==`boolean`?s&&h.closeDropdownImmediately():h.closeOnItemClick&&h.closeDropdownImmediately())}),w=F(x.onMouseMove,()=>{if(!h.hasSearch)return;let e=b.current?.closest(`[data-menu-dropdown]`);e&&e.querySelectorAll(`[data-menu-active]`).forEach(t=>{t!==b.current&&t.closest(`[data-menu-dropdown]`)===e&&t.removeAttribute(`data-menu-active`)})}),T=o?_.variantColorResolver({color:o,theme:_,variant:`light`}):void 0,E=o?un({color:o,theme:_}):null,D=F(x.onKeyDown,e=>{e.key===y&&g&&(g.close(),g.focusParentItem())});return V.jsxs(Td,{onMouseDown:e=>e.preventDefault(),...m,unstyled:h.unstyled,tabIndex:h.menuItemTabIndex,...h.getStyles(`item`,{className:n,style:r,styles:i,classNames:t}),ref:st(b,p),role:`menuitem`,disabled:d,"aria-disabled":x[`aria-disabled`]??(d||f||void 0),"data-menu-item":!0,"data-disabled":d||f||void 0,"data-mantine-stop-propagation":!0,onClick:C,onMouseMove:w,onKeyDown:O({siblingSelector:`[data-menu-item]:not([data-disabled])`,parentSelector:`[data-menu-dropdown]`,activateOnFocus:!1,loop:h.loop,dir:v,orientation:`vertical`,onKeyDown:D}),__vars:{"--menu-item-color":E?.isThemeColor&&E?.shade===void 0?`var(--mantine-color-${E.color}-6)`:T?.color,"--menu-item-hover":T?.hover},children:[h.alignItemsLabels===`all`&&V.jsx(`div`,{...h.getStyles(`itemIndicator`,{styles:i,classNames:t}),"data-placeholder":!0}),c&&V.jsx(`div`,{...h.getStyles(`itemSection`,{styles:i,classNames:t}),"data-position":`left`,children:c}),u&&V.jsx(`div`,{...h.getStyles(`itemLabel`,{styles:i,classNames:t}),"data-menu-item-label":!0,children:u}),l&&V.jsx(`div`,{...h.getStyles(`itemSection`,{styles:i,classNames:t}),"data-position":`right`,children:l})]})});o1.classes=T_,o1.displayName=`@mantine/core/MenuItem`;var s1=G(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,...o}=U(`MenuLabel`,null,e),s=b_();return V.jsx(K,{...s.getStyles(`label`,{className:n,style:r,styles:i,classNames:t}),...o})});s1.classes=T_,s1.displayName=`@mantine/core/MenuLabel`;var c1=S.createContext(null);function l1(e){let{value:t,defaultValue:n,onChange:r,children:i}=U(`MenuRadioGroup`,null,e),[a,o]=ct({value:t,defaultValue:n,finalValue:null,onChange:r});return V.jsx(c1,{value:{value:a,onChange:e=>o(e)},children:i})}l1.displayName=`@mantine/core/MenuRadioGroup`;function u1({size:e,style:t,...n}){return V.jsx(`svg`,{xmlns:`http://www.w3.org/2000/svg`,fill:`none`,viewBox:`0 0 5 5`,style:{width:g(e),height:g(e),...t},"aria-hidden":!0,...n,children:V.jsx(`circle`,{cx:`2.5`,cy:`2.5`,r:`2.5`,fill:`currentColor`})})}var d1=G(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,color:o,closeMenuOnClick:s,rightSection:c,children:l,disabled:u,"data-disabled":d,value:f,checked:p,onChange:m,checkIcon:h,ref:g,..._}=U(`MenuRadioItem`,null,e),v=b_(),y=S.use(c1),b=p??(y?y.value===f:!1),x=h??v.checkIcon??V.jsx(u1,{size:5});return V.jsx(w_,{role:`menuitemradio`,checked:b,indicator:x,onSelect:()=>{b||(m?m(f):y&&y.onChange(f))},color:o,closeMenuOnClick:s,rightSection:c,disabled:u,dataDisabled:d,className:n,style:r,styles:i,classNames:t,buttonRef:g,others:_,children:l})});d1.classes=T_,d1.displayName=`@mantine/core/MenuRadioItem`;var f1=`[data-menu-item]:not([data-disabled])`,p1=`[data-menu-active]`;function m1(e){return e?.closest(`[data-menu-dropdown]`)}function h1(e){e&&e.querySelectorAll(p1).forEach(t=>{t.closest(`[data-menu-dropdown]`)===e&&t.removeAttribute(`data-menu-active`)})}function g1(e,t){h1(t),e&&(e.setAttribute(`data-menu-active`,`true`),e.scrollIntoView({block:`nearest`}))}function _1(e){return e.findIndex(e=>e.hasAttribute(`data-menu-active`))}var v1={clearSearchOnClose:!0},y1=G(e=>{let{classNames:t,styles:n,onKeyDown:r,onChange:i,size:a,clearSearchOnClose:o,ref:s,...c}=U(`MenuSearch`,v1,e),l=b_(),{dir:u}=ma(),d=S.useRef(null),f=st(s,d),p=S.useRef(i);p.current=i,S.useEffect(()=>l.registerSearch(),[l.registerSearch]),S.useEffect(()=>{o?l.searchExitClearRef.current=()=>{p.current?.({currentTarget:{value:``}})}:l.searchExitClearRef.current=null},[o,l.searchExitClearRef]),S.useEffect(()=>{l.opened||h1(m1(d.current))},[l.opened]);let m=F(i,e=>{h1(m1(e.currentTarget))}),h=F(r,e=>{if(e.defaultPrevented)return;let t=m1(e.currentTarget),n=function(e){return e?Array.from(e.querySelectorAll(f1)).filter(t=>t.closest(`[data-menu-dropdown]`)===e):[]}(t);if(e.key===`ArrowDown`){if(e.preventDefault(),n.length===0)return;let r=_1(n);g1(n[r>=n.length-1?l.loop?0:r:r+1]??null,t)}else if(e.key===`ArrowUp`){if(e.preventDefault(),n.length===0)return;let r=_1(n);g1(n[r<=0?r===-1||l.loop?n.length-1:0:r-1]??null,t)}else if(e.key===`Home`)e.preventDefault(),n.length>0&&g1(n[0],t);else if(e.key===`End`)e.preventDefault(),n.length>0&&g1(n[n.length-1],t);else if(e.key===`Enter`){if(e.nativeEvent.isComposing||e.nativeEvent.keyCode===229)return;let t=n[_1(n)];t&&(e.preventDefault(),t.hasAttribute(`data-sub-menu-item`)?(t.focus(),t.dispatchEvent(new KeyboardEvent(`keydown`,{key:u===`rtl`?`ArrowLeft`:`ArrowRight`,bubbles:!0}))):t.click())}}),g=l.getStyles(`search`);return V.jsx(mh,{"data-autofocus":!0,"data-mantine-stop-propagation":!0,type:`search`,size:a,...c,ref:f,classNames:[{input:g.className},t],styles:[{input:g.style},n],onKeyDown:h,onChange:m,__staticSelector:`Menu`})});y1.classes=T_,y1.displayName=`@mantine/core/MenuSearch`;var b1=G(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,onMouseEnter:o,onMouseLeave:s,onPointerEnter:c,onPointerLeave:l,onKeyDown:u,children:d,ref:f,...p}=U(`MenuSubDropdown`,null,e),m=S.useRef(null),h=b_(),g=S.use(C_),_=i1({enabled:!h.hasSearch,opened:g?.opened??!1,getDropdown:()=>m.current}),v=F(u,e=>{_(e),e.ctrlKey||e.metaKey||e.altKey||e.key.length!==1||e.key===` `||e.stopPropagation()}),y=g?.getFloatingProps({onMouseEnter:o,onMouseLeave:s,onPointerEnter:c,onPointerLeave:l});return V.jsx(_p.Dropdown,{...p,...y,role:`menu`,"aria-orientation":`vertical`,ref:st(f,m,g?.setFloating),...h.getStyles(`dropdown`,{className:n,style:r,styles:i,classNames:t,withStaticClass:!1}),tabIndex:-1,"data-menu-dropdown":!0,onKeyDown:v,children:d})});b1.classes=T_,b1.displayName=`@mantine/core/MenuSubDropdown`;var x1=sa(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,color:o,leftSection:s,rightSection:c,children:l,disabled:u,"data-disabled":d,closeMenuOnClick:f,ref:p,...m}=U(`MenuSubItem`,null,e),h=b_(),g=S.use(C_),_=pr(),{dir:v}=ma(),y=v===`rtl`?`ArrowLeft`:`ArrowRight`,b=v===`rtl`?`ArrowRight`:`ArrowLeft`,x=S.useRef(null),C=m,w=o?_.variantColorResolver({color:o,theme:_,variant:`light`}):void 0,T=o?un({color:o,theme:_}):null,E=F(C.onKeyDown,e=>{e.key===y&&(g?.open(),g?.focusFirstItem()),e.key===b&&g?.parentContext&&(g.parentContext.close(),g.parentContext.focusParentItem())}),D=F(C.onClick,()=>{!d&&f&&h.closeDropdownImmediately()}),k=F(C.onMouseMove,()=>{if(!h.hasSearch)return;let e=x.current?.closest(`[data-menu-dropdown]`);e&&e.querySelectorAll(`[data-menu-active]`).forEach(t=>{t!==x.current&&t.closest(`[data-menu-dropdown]`)===e&&t.removeAttribute(`data-menu-active`)})}),A=g?.getReferenceProps({onMouseEnter:C.onMouseEnter,onMouseLeave:C.onMouseLeave,onPointerEnter:C.onPointerEnter,onPointerLeave:C.onPointerLeave});return V.jsxs(Td,{onMouseDown:e=>e.preventDefault(),...m,...A,unstyled:h.unstyled,tabIndex:h.menuItemTabIndex,...h.getStyles(`item`,{className:n,style:r,styles:i,classNames:t}),ref:st(x,p,g?.setReference),role:`menuitem`,disabled:u,"aria-disabled":C[`aria-disabled`]??(u||d||void 0),"data-menu-item":!0,"data-sub-menu-item":!0,"data-disabled":u||d||void 0,"data-mantine-stop-propagation":!0,onClick:D,onMouseMove:k,onKeyDown:O({siblingSelector:`[data-menu-item]:not([data-disabled])`,parentSelector:`[data-menu-dropdown]`,activateOnFocus:!1,loop:h.loop,dir:v,orientation:`vertical`,onKeyDown:E}),__vars:{"--menu-item-color":T?.isThemeColor&&T?.shade===void 0?`var(--mantine-color-${T.color}-6)`:w?.color,"--menu-item-hover":w?.hover},children:[h.alignItemsLabels===`all`&&V.jsx(`div`,{...h.getStyles(`itemIndicator`,{styles:i,classNames:t}),"data-placeholder":!0}),s&&V.jsx(`div`,{...h.getStyles(`itemSection`,{styles:i,classNames:t}),"data-position":`left`,children:s}),l&&V.jsx(`div`,{...h.getStyles(`itemLabel`,{styles:i,classNames:t}),"data-menu-item-label":!0,children:l}),V.jsx(`div`,{...h.getStyles(`itemSection`,{styles:i,classNames:t}),"data-position":`right`,children:c||V.jsx(vh,{...h.getStyles(`chevron`),size:14})})]})});x1.classes=T_,x1.displayName=`@mantine/core/MenuSubItem`;function S1({children:e,refProp:t}){if(!C(e))throw Error(`Menu.Sub.Target component children should be an element or a component that accepts ref. Fragments, strings, numbers and other primitive values are not supported`);return b_(),V.jsx(_p.Target,{refProp:t,popupType:`menu`,children:e})}S1.displayName=`@mantine/core/MenuSubTarget`;var C1={offset:0,position:`right-start`,safeAreaPolygon:!0,transitionProps:{duration:0},openDelay:0,middlewares:{shift:{crossAxis:!0}}};function w1(e){let{children:t,closeDelay:n,openDelay:r,position:i,safeAreaPolygon:a,opened:o,onChange:s,...c}=U(`MenuSub`,C1,e),l=it(),[u,d]=ct({value:o,finalValue:!1,onChange:s}),f=S.use(C_),p=b_(),{dir:m}=ma(),h=lf(m,i),g=f?.registerOpenSub??p.registerOpenSub,_=S.useRef(null),v=S.useCallback(e=>{let t=_.current;return t&&t!==e&&t(),_.current=e,()=>{_.current===e&&(_.current=null)}},[]),y=S.useRef(d);y.current=d;let b=S.useCallback(()=>y.current(!0),[]),x=S.useCallback(()=>y.current(!1),[]);S.useEffect(()=>{if(u)return g(x)},[u,g,x]);let{context:C,refs:w}=fd({placement:h,open:u,onOpenChange:e=>{e?b():x()}}),{getReferenceProps:T,getFloatingProps:E}=gd([ed(C,{handleClose:a?Sd(typeof a==`object`?a:void 0):void 0,delay:{open:r,close:n}})]);return V.jsx(C_,{value:{opened:u,close:x,open:b,focusFirstItem:()=>window.setTimeout(()=>{document.getElementById(`${l}-dropdown`)?.querySelectorAll(`[data-menu-item]:not([data-disabled])`)[0]?.focus()},16),focusParentItem:()=>window.setTimeout(()=>{document.getElementById(l)?.focus()},16),parentContext:f,setReference:w.setReference,setFloating:w.setFloating,getReferenceProps:T,getFloatingProps:E,registerOpenSub:v},children:V.jsx(_p,{opened:u,onChange:e=>e?b():x(),withArrow:!1,id:l,position:i,...c,withinPortal:!1,children:t})})}w1.extend=e=>e,w1.displayName=`@mantine/core/MenuSub`,w1.Target=S1,w1.Dropdown=b1,w1.Item=x1;var T1={refProp:`ref`};function E1(e){let{children:t,refProp:n,...r}=U(`MenuTarget`,T1,e),i=yt(t);if(!i)throw Error(`Menu.Target component children should be an element or a component that accepts ref. Fragments, strings, numbers and other primitive values are not supported`);let a=b_(),o=i.props,s=F(o.onClick,()=>{a.trigger===`click`?a.toggleDropdown():a.trigger===`click-hover`&&(a.setOpenedViaClick(!0),a.opened||a.openDropdown())}),c=F(o.onMouseEnter,()=>(a.trigger===`hover`||a.trigger===`click-hover`)&&a.openDropdown()),l=F(o.onMouseLeave,()=>{(a.trigger===`hover`||a.trigger===`click-hover`&&!a.openedViaClick)&&a.closeDropdown()});return V.jsx(_p.Target,{refProp:n,popupType:`menu`,ref:a.targetRef,...r,children:S.cloneElement(i,{onClick:s,onMouseEnter:c,onMouseLeave:l,"data-expanded":a.opened?!0:void 0})})}E1.displayName=`@mantine/core/MenuTarget`;var e0={trapFocus:!0,returnFocus:!0,closeOnItemClick:!0,withInitialFocusPlaceholder:!0,clickOutsideEvents:[`mousedown`,`touchstart`,`keydown`],loop:!0,trigger:`click`,openDelay:0,closeDelay:100,menuItemTabIndex:-1,alignItemsLabels:`with-indicators`},t0=G(e=>{let t=U(`Menu`,e0,e),{children:n,onOpen:r,onClose:i,opened:a,defaultOpened:o,trapFocus:s,returnFocus:c,onChange:l,closeOnItemClick:u,loop:d,closeOnEscape:f,trigger:p,openDelay:m,closeDelay:h,classNames:g,styles:_,unstyled:v,variant:y,vars:b,menuItemTabIndex:x,keepMounted:C,withInitialFocusPlaceholder:w,attributes:E,onExitTransitionEnd:D,alignItemsLabels:O,checkIcon:k,...A}=t,j=W({name:`Menu`,classes:T_,props:t,classNames:g,styles:_,unstyled:v,attributes:E}),[M,N]=ct({value:a,defaultValue:o,finalValue:!1,onChange:l}),[ee,P]=S.useState(!1),te=S.useRef(null),ne=S.useRef(null),re=()=>{N(!1),P(!1),M&&i?.()},F=()=>{N(!0),!M&&r?.()},ie=()=>{M?re():F()},{openDropdown:ae,closeDropdown:oe}=uf({open:F,close:re,closeDelay:h,openDelay:m}),se=S.useRef(null),ce=S.useCallback(e=>{let t=se.current;return t&&t!==e&&t(),se.current=e,()=>{se.current===e&&(se.current=null)}},[]),le=S.useRef(0),[ue,de]=S.useState(!1),I=S.useCallback(()=>(le.current+=1,le.current===1&&de(!0),()=>{--le.current,le.current===0&&de(!1)}),[]),L=S.useRef(null),fe=()=>{L.current?.(),D?.()},R=e=>function(e,t,n){return n?Array.from(T(n,t)?.querySelectorAll(e)||[]).findIndex(e=>e===n):null}(`[data-menu-item]`,`[data-menu-dropdown]`,e),{resolvedClassNames:pe,resolvedStyles:me}=Er({classNames:g,styles:_,props:t});return V.jsx(y_,{value:{getStyles:j,opened:M,toggleDropdown:ie,getItemIndex:R,openedViaClick:ee,setOpenedViaClick:P,closeOnItemClick:u,closeDropdown:p===`click`?re:oe,openDropdown:p===`click`?F:ae,targetRef:te,dropdownRef:ne,closeDropdownImmediately:()=>{let e=ne.current;if(c&&e){let t=e.getRootNode();e.contains(t.activeElement)&&te.current?.focus({preventScroll:!0})}re()},loop:d,trigger:p,unstyled:v,menuItemTabIndex:x,withInitialFocusPlaceholder:w,registerOpenSub:ce,hasSearch:ue,registerSearch:I,searchExitClearRef:L,alignItemsLabels:O,checkIcon:k},children:V.jsx(_p,{returnFocus:c,...A,opened:M,onChange:ie,defaultOpened:o,trapFocus:!C&&s,closeOnEscape:f,__staticSelector:`Menu`,classNames:pe,styles:me,unstyled:v,variant:y,keepMounted:C,onExitTransitionEnd:fe,children:n})})});t0.displayName=`@mantine/core/Menu`,t0.classes=T_,t0.Item=o1,t0.Label=s1,t0.Dropdown=a1,t0.Target=E1,t0.Divider=t1,t0.Search=y1,t0.Sub=w1,t0.CheckboxItem=E_,t0.CheckboxGroup=S_,t0.RadioItem=d1,t0.RadioGroup=l1,t0.ContextMenu=e1;function n0({data:e}){if(function(e){return`group`in e}(e)){let t=e.items.map(e=>V.jsx(n0,{data:e},e.value));return V.jsx(`optgroup`,{label:e.group,children:t})}let{value:t,label:n,...r}=e;return V.jsx(`option`,{value:e.value,...r,children:e.label})}n0.displayName=`@mantine/core/NativeSelectOption`;var r0={size:`sm`,rightSectionPointerEvents:`none`},i0=G(e=>{let{data:t,children:n,size:r,error:i,rightSection:a,unstyled:o,...s}=U([`Input`,`InputWrapper`,`NativeSelect`],r0,e),c=ig(t).map((e,t)=>V.jsx(n0,{data:e},t));return V.jsx(_h,{component:`select`,...s,__staticSelector:`NativeSelect`,size:r,pointer:!0,error:i,unstyled:o,rightSection:a||V.jsx(cg,{size:r,error:i,unstyled:o}),children:n||c})});i0.classes=_h.classes,i0.displayName=`@mantine/core/NativeSelect`;var a0={root:`m_a513464`,icon:`m_a4ceffb`,loader:`m_b0920b15`,body:`m_a49ed24`,title:`m_3feedf16`,description:`m_3d733a3a`,closeButton:`m_919a4d88`},o0={withCloseButton:!0},s0=B((e,{radius:t,color:n})=>({root:{"--notification-radius":t===void 0?void 0:P(t),"--notification-color":n?dn(n,e):void 0}})),c0=G(e=>{let t=U(`Notification`,o0,e),{className:n,color:r,radius:i,loading:a,withCloseButton:o,withBorder:s,title:c,icon:l,children:u,onClose:d,closeButtonProps:f,classNames:p,style:m,styles:h,unstyled:g,vars:_,mod:v,loaderProps:y,role:b,attributes:x,...S}=t,C=W({name:`Notification`,classes:a0,props:t,className:n,style:m,classNames:p,styles:h,unstyled:g,attributes:x,vars:_,varsResolver:s0});return V.jsxs(K,{...C(`root`),mod:[{withIcon:!!l||a,withBorder:s},v],role:b||`alert`,...S,children:[l&&!a&&V.jsx(`div`,{...C(`icon`),children:l}),a&&V.jsx(Tp,{size:28,color:r,...C(`loader`),...y}),V.jsxs(`div`,{...C(`body`),children:[c&&V.jsx(`div`,{...C(`title`),children:c}),V.jsx(K,{...C(`description`),mod:{withTitle:!!c},children:u})]}),o&&V.jsx(dm,{iconSize:16,color:`gray`,...f,unstyled:g,onClick:e=>{f?.onClick?.(e),d?.()},...C(`closeButton`)})]})});c0.classes=a0,c0.varsResolver=s0,c0.displayName=`@mantine/core/Notification`;var l0={root:`m_f61ca620`,input:`m_ccf8da4c`,innerInput:`m_f2d85dd2`,visibilityToggle:`m_b1072d44`},u0={visibilityToggleIcon:function({reveal:e}){return V.jsx(`svg`,{xmlns:`http://www.w3.org/2000/svg`,viewBox:`0 0 256 256`,style:{width:`var(--psi-icon-size)`,height:`var(--psi-icon-size)`},children:e?V.jsxs(V.Fragment,{children:[V.jsx(`path`,{fill:`none`,d:`M0 0h256v256H0z`}),V.jsx(`path`,{fill:`none`,stroke:`currentColor`,strokeLinecap:`round`,strokeLinejoin:`round`,strokeWidth:`16`,d:`M48 40l160 176M154.91 157.6a40 40 0 01-53.82-59.2M135.53 88.71a40 40 0 0132.3 35.53`}),V.jsx(`path`,{fill:`none`,stroke:`currentColor`,strokeLinecap:`round`,strokeLinejoin:`round`,strokeWidth:`16`,d:`M208.61 169.1C230.41 149.58 240 128 240 128s-32-72-112-72a126 126 0 00-20.68 1.68M74 68.6C33.23 89.24 16 128 16 128s32 72 112 72a118.05 118.05 0 0054-12.6`})]}):V.jsxs(V.Fragment,{children:[V.jsx(`path`,{fill:`none`,d:`M0 0h256v256H0z`}),V.jsx(`path`,{fill:`none`,stroke:`currentColor`,strokeLinecap:`round`,strokeLinejoin:`round`,strokeWidth:`16`,d:`M128 56c-80 0-112 72-112 72s32 72 112 72 112-72 112-72-32-72-112-72z`}),V.jsx(`circle`,{cx:`128`,cy:`128`,r:`40`,fill:`none`,stroke:`currentColor`,strokeLinecap:`round`,strokeLinejoin:`round`,strokeWidth:`16`})]})})},visibilityToggleFocusable:!1,size:`sm`},d0=B((e,{size:t})=>({root:{"--psi-icon-size":N(t,`psi-icon-size`),"--psi-button-size":N(t,`psi-button-size`)}}));function f0(e){let t=S.use(Cm);return V.jsx(`input`,{...e,"aria-describedby":t?.describedBy})}var p0=G(e=>{let t=U([`Input`,`InputWrapper`,`PasswordInput`],u0,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,required:c,error:l,success:u,leftSection:d,disabled:f,id:p,variant:m,inputContainer:h,description:g,label:_,size:v,errorProps:y,successProps:b,descriptionProps:x,labelProps:S,withAsterisk:C,inputWrapperOrder:w,wrapperProps:T,radius:E,rightSection:D,rightSectionWidth:O,rightSectionPointerEvents:k,leftSectionWidth:A,visible:j,defaultVisible:M,onVisibilityChange:N,visibilityToggleIcon:ee,visibilityToggleButtonProps:P,visibilityToggleFocusable:te,rightSectionProps:ne,leftSectionProps:re,leftSectionPointerEvents:F,withErrorStyles:ie,withSuccessStyles:ae,loading:oe,loadingPosition:se,loaderProps:ce,mod:le,attributes:ue,dir:de,...I}=t,L=it(p),[fe,R]=ct({value:j,defaultValue:M,finalValue:!1,onChange:N}),pe=()=>R(!fe),me=W({name:`PasswordInput`,classes:l0,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:ue,vars:s,varsResolver:d0}),{resolvedClassNames:he,resolvedStyles:z}=Er({classNames:n,styles:a,props:t}),{styleProps:ge,rest:_e}=vi(I),ve=y?.id||`${L}-error`,ye=b?.id||`${L}-success`,be=x?.id||`${L}-description`,xe=V.jsx(om,{...me(`visibilityToggle`),disabled:f,radius:E,"aria-pressed":fe,tabIndex:te?0:-1,"aria-label":`Toggle password visibility`,...P,variant:P?.variant??`subtle`,color:`gray`,unstyled:o,onTouchEnd:e=>{e.preventDefault(),P?.onTouchEnd?.(e),pe()},onMouseDown:e=>{e.preventDefault(),P?.onMouseDown?.(e),pe()},onKeyDown:e=>{P?.onKeyDown?.(e),(e.key===` `||e.key===`Enter`)&&(e.preventDefault(),pe())},children:V.jsx(ee,{reveal:fe})});return V.jsx(mh.Wrapper,{required:c,id:L,label:_,error:l,success:u,description:g,size:v,classNames:he,styles:z,__staticSelector:`PasswordInput`,__stylesApiProps:t,unstyled:o,withAsterisk:C,inputWrapperOrder:w,inputContainer:h,variant:m,labelProps:{...S,htmlFor:L},descriptionProps:{...x,id:be},errorProps:{...y,id:ve},successProps:{...b,id:ye},mod:le,attributes:ue,...me(`root`),...ge,...T,children:V.jsx(mh,{component:`div`,dir:de,error:l,success:u,leftSection:d,size:v,classNames:{...he,input:xt(l0.input,he?.input)},styles:z,radius:E,disabled:f,__staticSelector:`PasswordInput`,__stylesApiProps:t,rightSectionWidth:O,rightSection:D??xe,variant:m,unstyled:o,leftSectionWidth:A,rightSectionPointerEvents:k||`all`,rightSectionProps:ne,leftSectionProps:re,leftSectionPointerEvents:F,loading:oe,loadingPosition:se,loaderProps:ce,withAria:!1,withErrorStyles:ie,withSuccessStyles:ae,attributes:ue,children:V.jsx(f0,{required:c,"data-invalid":!!l||void 0,"data-with-left-section":!!d||void 0,...me(`innerInput`),disabled:f,id:L,dir:de,..._e,autoComplete:_e.autoComplete||`off`,type:fe?`text`:`password`})})})});p0.classes={..._h.classes,...l0},p0.varsResolver=d0,p0.displayName=`@mantine/core/PasswordInput`;var[m0,h0]=w(`Progress.Root component was not found in tree`),g0={root:`m_db6d6462`,section:`m_2242eb65`,"stripes-animation":`m_81a374bd`,"stripes-animation-vertical":`m_e0fb7a86`,label:`m_91e40b74`},_0=G(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,...o}=U(`ProgressLabel`,null,e),s=h0();return V.jsx(K,{...s.getStyles(`label`,{className:n,style:r,classNames:t,styles:i}),...o})});_0.classes=g0,_0.displayName=`@mantine/core/ProgressLabel`;var v0=B((e,{size:t,radius:n,transitionDuration:r})=>({root:{"--progress-size":N(t,`progress-size`),"--progress-radius":n===void 0?void 0:P(n),"--progress-transition-duration":typeof r==`number`?`${r}ms`:void 0}})),y0=G(e=>{let t=U(`ProgressRoot`,null,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,autoContrast:c,transitionDuration:l,orientation:u,attributes:d,mod:f,...p}=t,m=W({name:`Progress`,classes:g0,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:d,vars:s,varsResolver:v0});return V.jsx(m0,{value:{getStyles:m,autoContrast:c},children:V.jsx(K,{mod:[{orientation:u},f],...m(`root`),...p})})});y0.classes=g0,y0.varsResolver=v0,y0.displayName=`@mantine/core/ProgressRoot`;var b0={withAria:!0},x0=G(e=>{let{classNames:t,className:n,style:r,styles:i,vars:a,value:o,withAria:s,color:c,striped:l,animated:u,mod:d,...f}=U(`ProgressSection`,b0,e),p=h0(),m=pr(),h=s?{role:`progressbar`,"aria-valuemax":100,"aria-valuemin":0,"aria-valuenow":o,"aria-valuetext":`${o}%`}:{};return V.jsx(K,{...p.getStyles(`section`,{className:n,classNames:t,styles:i,style:r}),...f,...h,mod:[{striped:l||u,animated:u},d],__vars:{"--progress-section-size":`${o}%`,"--progress-section-color":dn(c,m),"--progress-label-color":xn(p.autoContrast,m)?vn({color:c,theme:m,autoContrast:p.autoContrast}):void 0}})});x0.classes=g0,x0.displayName=`@mantine/core/ProgressSection`;var S0=G(e=>{let t=U(`Progress`,null,e),{value:n,classNames:r,styles:i,vars:a,color:o,striped:s,animated:c,"aria-label":l,...u}=t,{resolvedClassNames:d,resolvedStyles:f}=Er({classNames:r,styles:i,props:t});return V.jsx(y0,{classNames:d,styles:f,vars:a,...u,children:V.jsx(x0,{value:n,color:o,striped:s,animated:c,"aria-label":l})})});S0.classes=g0,S0.displayName=`@mantine/core/Progress`,S0.Section=x0,S0.Root=y0,S0.Label=_0;function C0({offset:e,position:t,defaultOpened:n}){let[r,i]=S.useState(n),a=S.useRef(null),{x:o,y:s,elements:c,refs:l,update:u,placement:d}=fd({placement:t,middleware:[El({crossAxis:!0,padding:5,rootBoundary:`document`})]}),f=d.includes(`right`)?e:t.includes(`left`)?e*-1:0,p=d.includes(`bottom`)?e:t.includes(`top`)?e*-1:0,m=S.useCallback(({clientX:e,clientY:t})=>{Number.isFinite(e)&&Number.isFinite(t)&&l.setPositionReference({getBoundingClientRect(){return{width:0,height:0,x:e,y:t,left:e+f,top:t+p,right:e,bottom:t}}})},[c.reference]);return S.useEffect(()=>{if(l.floating.current){let e=a.current;e.addEventListener(`mousemove`,m);let t=po(l.floating.current);return t.forEach(e=>{e.addEventListener(`scroll`,u)}),()=>{e.removeEventListener(`mousemove`,m),t.forEach(e=>{e.removeEventListener(`scroll`,u)})}}},[c.reference,l.floating.current,u,m,r]),{handleMouseMove:m,x:o,y:s,opened:r,setOpened:i,boundaryRef:a,floating:l.setFloating}}var Y={tooltip:`m_1b3c8819`,arrow:`m_f898399f`},w0={refProp:`ref`,withinPortal:!0,offset:10,position:`right`,zIndex:A(`popover`)},T0=B((e,{radius:t,color:n})=>({tooltip:{"--tooltip-radius":t===void 0?void 0:P(t),"--tooltip-bg":n?dn(n,e):void 0,"--tooltip-color":n?`var(--mantine-color-white)`:void 0}})),E0=G(e=>{let t=U(`TooltipFloating`,w0,e),{children:n,refProp:r,withinPortal:i,style:a,className:o,classNames:s,styles:c,unstyled:l,radius:u,color:d,label:f,offset:p,position:m,multiline:h,zIndex:g,disabled:_,defaultOpened:v,variant:y,vars:b,portalProps:x,attributes:C,ref:w,...T}=t,E=pr(),D=W({name:`TooltipFloating`,props:t,classes:Y,className:o,style:a,classNames:s,styles:c,unstyled:l,attributes:C,rootSelector:`tooltip`,vars:b,varsResolver:T0}),{handleMouseMove:O,x:k,y:A,opened:j,boundaryRef:M,floating:N,setOpened:ee}=C0({offset:p,position:m,defaultOpened:v}),P=yt(n);if(!P)throw Error(`[@mantine/core] Tooltip.Floating component children should be an element or a component that accepts ref, fragments, strings, numbers and other primitive values are not supported`);let te=st(M,vt(P),w),ne=P.props,re=e=>{ne.onMouseEnter?.(e),O(e),ee(!0)},F=e=>{ne.onMouseLeave?.(e),ee(!1)};return V.jsxs(V.Fragment,{children:[V.jsx(bf,{...x,withinPortal:i,children:V.jsx(K,{...T,...D(`tooltip`,{style:{...ra(a,E),zIndex:g,display:!_&&j?`block`:`none`,top:Number.isFinite(A)?Math.round(A):``,left:Number.isFinite(k)?Math.round(k):``}}),variant:y,ref:N,mod:{multiline:h},children:f})}),S.cloneElement(P,{...ne,[r]:te,onMouseEnter:re,onMouseLeave:F})]})});E0.classes=Y,E0.varsResolver=T0,E0.displayName=`@mantine/core/TooltipFloating`;var ev=S.createContext({withinGroup:!1}),tv={openDelay:0,closeDelay:0};function nv(e){let{openDelay:t,closeDelay:n,children:r}=U(`TooltipGroup`,tv,e);return V.jsx(ev,{value:{withinGroup:!0},children:V.jsx(id,{delay:{open:t,close:n},children:r})})}nv.displayName=`@mantine/core/TooltipGroup`,nv.extend=e=>e;function rv(e){if(e===void 0)return{shift:!0,flip:!0};let t={...e};return e.shift===void 0&&(t.shift=!0),e.flip===void 0&&(t.flip=!0),t}function iv(e){let t=rv(e.middlewares),n=[Tl(e.offset),ru()];return t.shift&&n.push(El(typeof t.shift==`boolean`?{padding:8}:{padding:8,...t.shift})),t.flip&&n.push(typeof t.flip==`boolean`?tu():tu(t.flip)),n.push(au({element:e.arrowRef,padding:e.arrowOffset})),t.inline?n.push(typeof t.inline==`boolean`?iu():iu(t.inline)):e.inline&&n.push(iu()),n}function av(e){let[t,n]=S.useState(e.defaultOpened),r=typeof e.opened==`boolean`,i=!e.disabled&&(r?e.opened:t);S.useEffect(()=>{e.disabled&&n(!1)},[e.disabled]);let a=S.use(ev).withinGroup,o=it(),s=Tn(),c=S.useCallback(e=>{n(e),e&&y(o)},[o]),{x:l,y:u,context:d,refs:f,placement:p,middlewareData:{arrow:{x:m,y:h}={},hide:g}}=fd({strategy:e.strategy,placement:e.position,open:i,onOpenChange:c,middleware:iv(e),whileElementsMounted:ol}),{delay:_,currentId:v,setCurrentId:y}=ad(d,{id:o}),{getReferenceProps:b,getFloatingProps:x}=gd([ed(d,{enabled:!e.disabled&&e.events?.hover,delay:a?_:{open:e.openDelay,close:e.closeDelay},mouseOnly:!e.events?.touch,handleClose:e.interactive?Sd():null}),md(d,{enabled:!e.disabled&&e.events?.focus,visibleOnly:!0}),vd(d,{role:`tooltip`}),ud(d,{enabled:e.opened===void 0})]),C=S.useRef(p);de(()=>{C.current!==p&&(C.current=p,e.onPositionChange?.(p))},[p]);let w=i&&v&&v!==o;return{x:l,y:u,arrowX:m,arrowY:h,reference:f.setReference,floating:f.setFloating,getFloatingProps:x,getReferenceProps:b,isGroupPhase:w,opened:i,placement:p,referenceHidden:e.hideDetached&&s!==`test`?g?.referenceHidden:!1}}var ov={position:`top`,refProp:`ref`,withinPortal:!0,arrowSize:4,arrowOffset:5,arrowRadius:0,arrowPosition:`side`,offset:5,transitionProps:{duration:100,transition:`fade`},events:{hover:!0,focus:!1,touch:!1},zIndex:A(`popover`),middlewares:{flip:!0,shift:!0,inline:!1},hideDetached:!0},sv=B((e,{radius:t,color:n,variant:r,autoContrast:i})=>{let a=e.variantColorResolver({theme:e,color:n||e.primaryColor,autoContrast:i,variant:r||`filled`});return{tooltip:{"--tooltip-radius":t===void 0?void 0:P(t),"--tooltip-bg":n?a.background:void 0,"--tooltip-color":n?a.color:void 0}}}),cv=G(e=>{let t=U(`Tooltip`,ov,e),{children:n,position:r,refProp:i,label:a,openDelay:o,closeDelay:s,onPositionChange:c,opened:l,defaultOpened:u,withinPortal:d,radius:f,color:p,classNames:m,styles:h,unstyled:g,style:_,className:v,withArrow:y,arrowSize:b,arrowOffset:x,arrowRadius:C,arrowPosition:w,offset:T,transitionProps:E,multiline:D,events:O,interactive:k,zIndex:A,disabled:j,onClick:M,onMouseEnter:N,onMouseLeave:ee,inline:P,variant:te,keepMounted:ne,vars:re,portalProps:F,mod:ie,floatingStrategy:ae,middlewares:oe,autoContrast:se,attributes:ce,target:le,hideDetached:ue,ref:de,...I}=t,{dir:L}=ma(),fe=S.useRef(null),R=av({position:lf(L,r),closeDelay:s,openDelay:o,onPositionChange:c,opened:l,defaultOpened:u,disabled:j,events:O,interactive:k,arrowRef:fe,arrowOffset:x,offset:typeof T==`number`?T+(y?b/2:0):T,inline:P,strategy:ae,middlewares:oe,hideDetached:ue});S.useEffect(()=>{let e=le instanceof HTMLElement?le:typeof le==`string`?document.querySelector(le):le?.current||null;e&&R.reference(e)},[le,R]);let pe=W({name:`Tooltip`,props:t,classes:Y,className:v,style:_,classNames:m,styles:h,unstyled:g,attributes:ce,rootSelector:`tooltip`,vars:re,varsResolver:sv}),me=yt(n);if(!le&&!me)throw Error(`[@mantine/core] Tooltip component children should be an element or a component that accepts ref, fragments, strings, numbers and other primitive values are not supported`);let he=pe(`tooltip`),z=k&&!j&&!!R.opened,ge=w===`merge`&&y?sf({position:R.placement,dir:L}):void 0;if(le){let e=tp(E,{duration:100,transition:`fade`});return V.jsx(V.Fragment,{children:V.jsx(bf,{...F,withinPortal:d,children:V.jsx(Ef,{...e,keepMounted:ne,mounted:!j&&!!R.opened,duration:R.isGroupPhase?10:e.duration,children:e=>V.jsxs(K,{...I,"data-fixed":ae===`fixed`||void 0,variant:te,mod:[{multiline:D,interactive:z},ie],...he,...R.getFloatingProps({ref:R.floating,className:he.className,style:{...he.style,...e,...ge,zIndex:A,top:R.y??0,left:R.x??0,...R.referenceHidden?{display:`none`}:null}}),children:[a,V.jsx(cf,{ref:fe,arrowX:R.arrowX,arrowY:R.arrowY,visible:y,position:R.placement,arrowSize:b,arrowOffset:x,arrowRadius:C,arrowPosition:w,...pe(`arrow`)})]})})})})}let _e=me.props,ve=st(R.reference,vt(me),de),ye=tp(E,{duration:100,transition:`fade`});return V.jsxs(V.Fragment,{children:[V.jsx(bf,{...F,withinPortal:d,children:V.jsx(Ef,{...ye,keepMounted:ne,mounted:!j&&!!R.opened,duration:R.isGroupPhase?10:ye.duration,children:e=>V.jsxs(K,{...I,"data-fixed":ae===`fixed`||void 0,variant:te,mod:[{multiline:D,interactive:z},ie],...R.getFloatingProps({ref:R.floating,className:pe(`tooltip`).className,style:{...pe(`tooltip`).style,...e,...ge,zIndex:A,top:R.y??0,left:R.x??0,...R.referenceHidden?{display:`none`}:null}}),children:[a,V.jsx(cf,{ref:fe,arrowX:R.arrowX,arrowY:R.arrowY,visible:y,position:R.placement,arrowSize:b,arrowOffset:x,arrowRadius:C,arrowPosition:w,...pe(`arrow`)})]})})}),S.cloneElement(me,R.getReferenceProps({onClick:M,onMouseEnter:N,onMouseLeave:ee,onMouseMove:t.onMouseMove,onPointerDown:t.onPointerDown,onPointerEnter:t.onPointerEnter,..._e,className:xt(v,_e.className),[i]:ve}))]})});cv.classes=Y,cv.varsResolver=sv,cv.displayName=`@mantine/core/Tooltip`,cv.Floating=E0,cv.Group=nv;function lv(e){if(e!==void 0)return typeof e==`number`?g(e):e}function uv({spacing:e,verticalSpacing:t,cols:n,minColWidth:r,autoRows:i,selector:a}){let o=pr(),s=t===void 0?e:t,c=r!==void 0,u=v({"--sg-spacing-x":ee(ie(e)),"--sg-spacing-y":ee(ie(s)),"--sg-auto-rows":i,...c?{"--sg-min-col-width":lv(r)}:{"--sg-cols":ie(n)?.toString()}}),d=l(o.breakpoints).reduce((t,r)=>(t[r]||(t[r]={}),typeof e==`object`&&e[r]!==void 0&&(t[r][`--sg-spacing-x`]=ee(e[r])),typeof s==`object`&&s[r]!==void 0&&(t[r][`--sg-spacing-y`]=ee(s[r])),!c&&typeof n==`object`&&n[r]!==void 0&&(t[r][`--sg-cols`]=n[r]),t),{}),f=function(e,t){let n=e.map(e=>({value:e,px:function(e,t){return e in t?p(t[e]):p(e)}(e,t)}));return n.sort((e,t)=>e.px-t.px),n}(l(d),o.breakpoints).filter(e=>l(d[e.value]).length>0).map(e=>({query:`(min-width: ${o.breakpoints[e.value]})`,styles:d[e.value]}));return V.jsx(gi,{styles:u,media:f,selector:a})}function dv(e){return typeof e==`object`&&e?l(e):[]}function fv({spacing:e,verticalSpacing:t,cols:n,minColWidth:r}){return Array.from(new Set([...dv(e),...dv(t),...r===void 0?dv(n):[]])).sort((e,t)=>p(e)-p(t))}function pv({spacing:e,verticalSpacing:t,cols:n,minColWidth:r,autoRows:i,selector:a}){let o=t===void 0?e:t,s=r!==void 0,c=v({"--sg-spacing-x":ee(ie(e)),"--sg-spacing-y":ee(ie(o)),"--sg-auto-rows":i,...s?{"--sg-min-col-width":lv(r)}:{"--sg-cols":ie(n)?.toString()}}),l=fv({spacing:e,verticalSpacing:t,cols:n,minColWidth:r}),u=l.reduce((t,r)=>(t[r]||(t[r]={}),typeof e==`object`&&e[r]!==void 0&&(t[r][`--sg-spacing-x`]=ee(e[r])),typeof o==`object`&&o[r]!==void 0&&(t[r][`--sg-spacing-y`]=ee(o[r])),!s&&typeof n==`object`&&n[r]!==void 0&&(t[r][`--sg-cols`]=n[r]),t),{}),d=l.map(e=>({query:`simple-grid (min-width: ${e})`,styles:u[e]}));return V.jsx(gi,{styles:c,container:d,selector:a})}var mv={container:`m_925c2d2c`,root:`m_2415a157`},hv={cols:1,spacing:`md`,type:`media`},gv=G(e=>{let t=U(`SimpleGrid`,hv,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,cols:c,verticalSpacing:l,spacing:u,type:d,minColWidth:f,autoFlow:p,autoRows:m,attributes:h,...g}=t,_=W({name:`SimpleGrid`,classes:mv,props:t,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:h,vars:s}),v=na(),y=f===void 0?void 0:p||`auto-fill`;return d===`container`?V.jsxs(V.Fragment,{children:[V.jsx(pv,{...t,selector:`.${v}`}),V.jsx(`div`,{..._(`container`),children:V.jsx(K,{..._(`root`,{className:v}),...g,"data-auto-cols":y})})]}):V.jsxs(V.Fragment,{children:[V.jsx(uv,{...t,selector:`.${v}`}),V.jsx(K,{..._(`root`,{className:v}),...g,"data-auto-cols":y})]})});gv.classes=mv,gv.displayName=`@mantine/core/SimpleGrid`;var _v={root:`m_6d731127`},vv={gap:`md`,align:`stretch`,justify:`flex-start`},yv=B((e,{gap:t,align:n,justify:r})=>({root:{"--stack-gap":ee(t),"--stack-align":n,"--stack-justify":r}})),bv=G(e=>{let t=U(`Stack`,vv,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,vars:s,align:c,justify:l,gap:u,variant:d,attributes:f,...p}=t,m=W({name:`Stack`,props:t,classes:_v,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:f,vars:s,varsResolver:yv});return V.jsx(K,{...m(`root`),variant:d,...p})});bv.classes=_v,bv.varsResolver=yv,bv.displayName=`@mantine/core/Stack`;var xv=G(e=>{let t=U([`Input`,`InputWrapper`,`TextInput`],null,e);return V.jsx(_h,{component:`input`,...t,__staticSelector:`TextInput`})});xv.classes=_h.classes,xv.displayName=`@mantine/core/TextInput`;var Sv=[`h1`,`h2`,`h3`,`h4`,`h5`,`h6`],Cv=[`xs`,`sm`,`md`,`lg`,`xl`],wv={root:`m_8a5d1357`},Tv={order:1},Ev=B((e,{order:t,size:n,lineClamp:r,textWrap:i})=>{let a=function(e,t){let n=t===void 0?`h${e}`:t;return Sv.includes(n)?{fontSize:`var(--mantine-${n}-font-size)`,fontWeight:`var(--mantine-${n}-font-weight)`,lineHeight:`var(--mantine-${n}-line-height)`}:Cv.includes(n)?{fontSize:`var(--mantine-font-size-${n})`,fontWeight:`var(--mantine-h${e}-font-weight)`,lineHeight:`var(--mantine-h${e}-line-height)`}:{fontSize:g(n),fontWeight:`var(--mantine-h${e}-font-weight)`,lineHeight:`var(--mantine-h${e}-line-height)`}}(t||1,n);return{root:{"--title-fw":a.fontWeight,"--title-lh":a.lineHeight,"--title-fz":a.fontSize,"--title-line-clamp":typeof r==`number`?r.toString():void 0,"--title-text-wrap":i}}}),ey=G(e=>{let t=U(`Title`,Tv,e),{classNames:n,className:r,style:i,styles:a,unstyled:o,order:s,vars:c,size:l,variant:u,lineClamp:d,textWrap:f,mod:p,attributes:m,...h}=t,g=W({name:`Title`,props:t,classes:wv,className:r,style:i,classNames:n,styles:a,unstyled:o,attributes:m,vars:c,varsResolver:Ev});return[1,2,3,4,5,6].includes(s)?V.jsx(K,{...g(`root`),component:`h${s}`,variant:u,mod:[{order:s,lineClamp:typeof d==`number`},p],size:l,...h}):null});ey.classes=wv,ey.varsResolver=Ev,ey.displayName=`@mantine/core/Title`;var ty=o((e=>{function t(e,t){var n=e.length;for(e.push(t);0<n;){var r=n-1>>>1,a=e[r];if(0<i(a,t))e[r]=t,e[n]=a,n=r;else break}}function n(e){return e.length===0?null:e[0]}function r(e){if(e.length===0)return null;var t=e[0],n=e.pop();if(n!==t){e[0]=n;for(var r=0,a=e.length,o=a>>>1;r<o;){var s=2*(r+1)-1,c=e[s],l=s+1,u=e[l];if(0>i(c,n))l<a&&0>i(u,c)?(e[r]=u,e[l]=n,r=l):(e[r]=c,e[s]=n,r=s);else if(l<a&&0>i(u,n))e[r]=u,e[l]=n,r=l;else break}}return t}function i(e,t){var n=e.sortIndex-t.sortIndex;return n===0?e.id-t.id:n}if(e.unstable_now=void 0,typeof performance==`object`&&typeof performance.now==`function`){var a=performance;e.unstable_now=function(){return a.now()}}else{var o=Date,s=o.now();e.unstable_now=function(){return o.now()-s}}var c=[],l=[],u=1,d=null,f=3,p=!1,m=!1,h=!1,g=!1,_=typeof setTimeout==`function`?setTimeout:null,v=typeof clearTimeout==`function`?clearTimeout:null,y=typeof setImmediate<`u`?setImmediate:null;function b(e){for(var i=n(l);i!==null;){if(i.callback===null)r(l);else if(i.startTime<=e)r(l),i.sortIndex=i.expirationTime,t(c,i);else break;i=n(l)}}function x(e){if(h=!1,b(e),!m){if(n(c)!==null)m=!0,S||(S=!0,O());else{var t=n(l);t!==null&&j(x,t.startTime-e)}}}var S=!1,C=-1,w=5,T=-1;function E(){return g?!0:!(e.unstable_now()-T<w)}function D(){if(g=!1,S){var t=e.unstable_now();T=t;var i=!0;try{e:{m=!1,h&&(h=!1,v(C),C=-1),p=!0;var a=f;try{t:{for(b(t),d=n(c);d!==null&&!(d.expirationTime>t&&E());){var o=d.callback;if(typeof o==`function`){d.callback=null,f=d.priorityLevel;var s=o(d.expirationTime<=t);if(t=e.unstable_now(),typeof s==`function`){d.callback=s,b(t),i=!0;break t}d===n(c)&&r(c),b(t)}else r(c);d=n(c)}if(d!==null)i=!0;else{var u=n(l);u!==null&&j(x,u.startTime-t),i=!1}}break e}finally{d=null,f=a,p=!1}i=void 0}}finally{i?O():S=!1}}}var O;if(typeof y==`function`)O=function(){y(D)};else if(typeof MessageChannel<`u`){var k=new MessageChannel,A=k.port2;k.port1.onmessage=D,O=function(){A.postMessage(null)}}else O=function(){_(D,0)};function j(t,n){C=_(function(){t(e.unstable_now())},n)}e.unstable_IdlePriority=5,e.unstable_ImmediatePriority=1,e.unstable_LowPriority=4,e.unstable_NormalPriority=3,e.unstable_Profiling=null,e.unstable_UserBlockingPriority=2,e.unstable_cancelCallback=function(e){e.callback=null},e.unstable_forceFrameRate=function(e){0>e||125<e?console.error(`forceFrameRate takes a positive int between 0 and 125, forcing frame rates higher than 125 fps is not supported`):w=0<e?Math.floor(1e3/e):5},e.unstable_getCurrentPriorityLevel=function(){return f},e.unstable_next=function(e){switch(f){case 1:case 2:case 3:var t=3;break;default:t=f}var n=f;f=t;try{return e()}finally{f=n}},e.unstable_requestPaint=function(){g=!0},e.unstable_runWithPriority=function(e,t){switch(e){case 1:case 2:case 3:case 4:case 5:break;default:e=3}var n=f;f=e;try{return t()}finally{f=n}},e.unstable_scheduleCallback=function(r,i,a){var o=e.unstable_now();switch(typeof a==`object`&&a?(a=a.delay,a=typeof a==`number`&&0<a?o+a:o):a=o,r){case 1:var s=-1;break;case 2:s=250;break;case 5:s=0x3fffffff;break;case 4:s=1e4;break;default:s=5e3}return s=a+s,r={id:u++,callback:i,priorityLevel:r,startTime:a,expirationTime:s,sortIndex:-1},a>o?(r.sortIndex=a,t(l,r),n(c)===null&&r===n(l)&&(h?(v(C),C=-1):h=!0,j(x,a-o))):(r.sortIndex=s,t(c,r),m||p||(m=!0,S||(S=!0,O()))),r},e.unstable_shouldYield=E,e.unstable_wrapCallback=function(e){var t=f;return function(){var n=f;f=t;try{return e.apply(this,arguments)}finally{f=n}}}})),ny=o(((e,t)=>{t.exports=ty()})),ry=o((e=>{var t=ny(),n=x(),r=_t();function i(e){var t=`https://react.dev/errors/`+e;if(1<arguments.length){t+=`?args[]=`+encodeURIComponent(arguments[1]);for(var n=2;n<arguments.length;n++)t+=`&args[]=`+encodeURIComponent(arguments[n])}return`Minified React error #`+e+`; visit `+t+` for the full message or use the non-minified dev environment for full errors and additional helpful warnings.`}function a(e){for(var t=e,n=t;n&&!n.alternate;)(t=n).flags&4098&&(e=t.return),n=t.return;for(;t.return;)t=t.return;return t.tag===3?e:null}function o(e){if(e.tag===13){var t=e.memoizedState;if(t===null&&(e=e.alternate)!==null&&(t=e.memoizedState),t!==null)return t.dehydrated}return null}function s(e){if(e.tag===31){var t=e.memoizedState;if(t===null&&(e=e.alternate)!==null&&(t=e.memoizedState),t!==null)return t.dehydrated}return null}function c(e){if(a(e)!==e)throw Error(i(188))}function l(e){var t=e.alternate;if(!t){if((t=a(e))===null)throw Error(i(188));return t===e?e:null}for(var n=e,r=t;;){var o=n.return;if(o===null)break;var s=o.alternate;if(s===null){if((r=o.return)!==null){n=r;continue}break}if(o.child===s.child){for(s=o.child;s;){if(s===n)return c(o),e;if(s===r)return c(o),t;s=s.sibling}throw Error(i(188))}if(n.return!==r.return)n=o,r=s;else{for(var l=!1,u=o.child;u;){if(u===n){l=!0,n=o,r=s;break}if(u===r){l=!0,r=o,n=s;break}u=u.sibling}if(!l){for(u=s.child;u;){if(u===n){l=!0,n=s,r=o;break}if(u===r){l=!0,r=s,n=o;break}u=u.sibling}if(!l)throw Error(i(189))}}if(n.alternate!==r)throw Error(i(190))}if(n.tag!==3)throw Error(i(188));return n.stateNode.current===n?e:t}function u(e){var t=e.tag;if(t===5||t===26||t===27||t===6)return e;for(e=e.child;e!==null;){if((t=u(e))!==null)return t;e=e.sibling}return null}function d(e,t,n,r,i,a){for(;e!==null;){if((e.tag===5||e.tag===27||e.tag===6)&&n(e,r,i,a)||(e.tag!==22||e.memoizedState===null)&&(t||e.tag!==5&&e.tag!==27)&&d(e.child,t,n,r,i,a))return!0;e=e.sibling}return!1}function f(e){for(e=e.return;e!==null;){if(e.tag===3||e.tag===5||e.tag===27)return e;e=e.return}return null}function p(e){var t=!1;for(e=e.return;e!==null&&(e.tag===4&&(t=!0),e.tag!==3&&e.tag!==5&&e.tag!==27);)e=e.return;return t}function m(e){var t=[null,null],n=f(e);return n===null||h(t,e,n.child,{foundSelf:!1}),t}function h(e,t,n,r){for(;n!==null;){if(n===t)r.foundSelf=!0;else if(n.tag===5||n.tag===27||n.tag===6){if(r.foundSelf)return e[1]=n,!0;e[0]=n}else if((n.tag!==22||n.memoizedState===null)&&h(e,t,n.child,r))return!0;n=n.sibling}return!1}function g(e){switch(e.tag){case 5:case 27:case 6:return e.stateNode;case 3:return e.stateNode.containerInfo;default:throw Error(i(559))}}var _=null,v=null;function y(e,t,n){return e===n||e===t&&(_=e,!0)}function b(e,t,n){return e===n?(v=e,!1):e===t&&(v!==null&&(_=e),!0)}function S(e){if(e===null)return null;do e=e===null?null:e.return;while(e&&e.tag!==5&&e.tag!==27&&e.tag!==3);return e||null}function C(e,t,n){for(var r=0,i=e;i;i=n(i))r++;i=0;for(var a=t;a;a=n(a))i++;for(;0<r-i;)e=n(e),r--;for(;0<i-r;)t=n(t),i--;for(;r--;){if(e===t||t!==null&&e===t.alternate)return e;e=n(e),t=n(t)}return null}var w=Object.assign,T=Symbol.for(`react.element`),E=Symbol.for(`react.transitional.element`),D=Symbol.for(`react.portal`),O=Symbol.for(`react.fragment`),k=Symbol.for(`react.strict_mode`),A=Symbol.for(`react.profiler`),j=Symbol.for(`react.consumer`),M=Symbol.for(`react.context`),N=Symbol.for(`react.forward_ref`),ee=Symbol.for(`react.suspense`),P=Symbol.for(`react.suspense_list`),te=Symbol.for(`react.memo`),ne=Symbol.for(`react.lazy`),re=Symbol.for(`react.activity`),F=Symbol.for(`react.legacy_hidden`),ie=Symbol.for(`react.memo_cache_sentinel`),ae=Symbol.for(`react.view_transition`),oe=Symbol.for(`react.recoverable`),se=Symbol.iterator;function ce(e){return typeof e!=`object`||!e?null:typeof(e=se&&e[se]||e[`@@iterator`])==`function`?e:null}var le=Symbol.for(`react.client.reference`);function ue(e){if(e==null)return null;if(typeof e==`function`)return e.$$typeof===le?null:e.displayName||e.name||null;if(typeof e==`string`)return e;switch(e){case O:return`Fragment`;case A:return`Profiler`;case k:return`StrictMode`;case ee:return`Suspense`;case P:return`SuspenseList`;case re:return`Activity`;case ae:return`ViewTransition`}if(typeof e==`object`)switch(e.$$typeof){case D:return`Portal`;case M:return e.displayName||`Context`;case j:return(e._context.displayName||`Context`)+`.Consumer`;case N:var t=e.render;return e=e.displayName,e||=(e=t.displayName||t.name||``)===``?`ForwardRef`:`ForwardRef(`+e+`)`;case te:return(t=e.displayName||null)===null?ue(e.type)||`Memo`:t;case ne:t=e._payload,e=e._init;try{return ue(e(t))}catch{}}return null}var de=Array.isArray,I=n.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE,L=r.__DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE,fe={pending:!1,data:null,method:null,action:null},R=[],pe=-1;function me(e){return{current:e}}function he(e){0>pe||(e.current=R[pe],R[pe]=null,pe--)}function z(e,t){pe++,R[pe]=e.current,e.current=t}var ge=me(null),_e=me(null),ve=me(null),ye=me(null);function be(e,t){switch(z(ve,t),z(_e,e),z(ge,null),t.nodeType){case 9:case 11:e=(e=t.documentElement)&&(e=e.namespaceURI)?ib(e):0;break;default:if(e=t.tagName,t=t.namespaceURI)t=ib(t),e=ab(t,e);else switch(e){case`svg`:e=1;break;case`math`:e=2;break;default:e=0}}he(ge),z(ge,e)}function xe(){he(ge),he(_e),he(ve)}function Se(e){var t=e.memoizedState;t!==null&&(_5._currentValue=t.memoizedState,z(ye,e)),t=ge.current;var n=ab(t,e.type);t!==n&&(z(_e,e),z(ge,n))}function Ce(e){_e.current===e&&(he(ge),he(_e)),ye.current===e&&(he(ye),_5._currentValue=fe)}var we,Te;function Ee(e){if(we===void 0)try{throw Error()}catch(e){var t=e.stack.trim().match(/\n( *(at )?)/);we=t&&t[1]||``,Te=-1<e.stack.indexOf(`
    at`)?` (<anonymous>)`:-1<e.stack.indexOf(`@`)?`@unknown:0:0`:``}return`
`+we+e+Te}var et=!1;function tt(e,t){if(!e||et)return``;et=!0;var n=Error.prepareStackTrace;Error.prepareStackTrace=void 0;try{var r={DetermineComponentFrameRoot:function(){try{if(t){var n=function(){throw Error()};if(Object.defineProperty(n.prototype,"props",{set:function(){throw Error()}}),typeof Reflect==`object`&&Reflect.construct){try{Reflect.construct(n,[])}catch(e){var r=e}Reflect.construct(e,[],n)}else{try{n.call()}catch(e){r=e}n=!1;try{var i=Object.getOwnPropertyDescriptor(e.prototype,`props`);Object.defineProperty(e.prototype,"props",{configurable:!0,set:function(){throw Error()}}),n=!0,new e}finally{n&&(i===void 0?delete e.prototype.props:Object.defineProperty(e.prototype,"props",i))}}}else{try{throw Error()}catch(e){r=e}(n=e())&&typeof n.catch==`function`&&n.catch(function(){})}}catch(e){if(e&&r&&typeof e.stack==`string`)return[e.stack,r.stack]}return[null,null]}};r.DetermineComponentFrameRoot.displayName=`DetermineComponentFrameRoot`;var i=Object.getOwnPropertyDescriptor(r.DetermineComponentFrameRoot,`name`);i&&i.configurable&&Object.defineProperty(r.DetermineComponentFrameRoot,"name",{value:`DetermineComponentFrameRoot`});var a=r.DetermineComponentFrameRoot(),o=a[0],s=a[1];if(o&&s){var c=o.split(`
`),l=s.split(`
`);for(i=r=0;r<c.length&&!c[r].includes(`DetermineComponentFrameRoot`);)r++;for(;i<l.length&&!l[i].includes(`DetermineComponentFrameRoot`);)i++;if(r===c.length||i===l.length)for(r=c.length-1,i=l.length-1;1<=r&&0<=i&&c[r]!==l[i];)i--;for(;1<=r&&0<=i;r--,i--)if(c[r]!==l[i]){if(r!==1||i!==1)do if(r--,i--,0>i||c[r]!==l[i]){var u=`
`+c[r].replace(` at new `,` at `);return e.displayName&&u.includes(`<anonymous>`)&&(u=u.replace(`<anonymous>`,e.displayName)),u}while(1<=r&&0<=i);break}}}finally{et=!1,Error.prepareStackTrace=n}return(n=e?e.displayName||e.name:``)?Ee(n):``}function nt(e,t){switch(e.tag){case 26:case 27:case 5:return Ee(e.type);case 16:return Ee(`Lazy`);case 13:return e.child!==t&&t!==null?Ee(`Suspense Fallback`):Ee(`Suspense`);case 19:return Ee(`SuspenseList`);case 0:case 15:return tt(e.type,!1);case 11:return tt(e.type.render,!1);case 1:return tt(e.type,!0);case 31:return Ee(`Activity`);case 30:return Ee(`ViewTransition`);default:return``}}function rt(e){try{var t=``,n=null;do t+=nt(e,n),n=e,e=e.return;while(e);return t}catch(e){return`
Error generating stack: `+e.message+`
`+e.stack}}var it=Object.prototype.hasOwnProperty,at=t.unstable_scheduleCallback,ot=t.unstable_cancelCallback,st=t.unstable_shouldYield,ct=t.unstable_requestPaint,lt=t.unstable_now,ut=t.unstable_getCurrentPriorityLevel,dt=t.unstable_ImmediatePriority,ft=t.unstable_UserBlockingPriority,pt=t.unstable_NormalPriority,mt=t.unstable_LowPriority,ht=t.unstable_IdlePriority,gt=t.log,vt=t.unstable_setDisableYieldValue,yt=null,B=null;function bt(e){if(typeof gt==`function`&&vt(e),B&&typeof B.setStrictMode==`function`)try{B.setStrictMode(yt,e)}catch{}}var xt=Math.clz32?Math.clz32:function(e){return(e>>>=0)==0?32:31-(St(e)/Ct|0)|0},St=Math.log,Ct=Math.LN2,wt=256,Tt=262144,Et=4194304;function en(e){var t=e&42;if(t!==0)return t;switch(e&-e){case 1:return 1;case 2:return 2;case 4:return 4;case 8:return 8;case 16:return 16;case 32:return 32;case 64:return 64;case 128:return 128;case 256:case 512:case 1024:case 2048:case 4096:case 8192:case 16384:case 32768:case 65536:case 131072:return e&-e;case 262144:case 524288:case 1048576:case 2097152:return e&3932160;case 4194304:case 8388608:case 16777216:case 33554432:return e&62914560;case 67108864:return 67108864;case 0x8000000:return 0x8000000;case 268435456:return 268435456;case 536870912:return 536870912;case 0x40000000:return 0;default:return e}}function tn(e,t,n){var r=e.pendingLanes;if(r===0)return 0;var i=0,a=e.suspendedLanes,o=e.pingedLanes;e=e.warmLanes;var s=r&0x7ffffff;return s===0?(s=r&~a)===0?o===0?n||(n=r&~e)!==0&&(i=en(n)):i=en(o):i=en(s):(r=s&~a)===0?(o&=s)===0?n||(n=s&~e)!==0&&(i=en(n)):i=en(o):i=en(r),i===0?0:t!==0&&t!==i&&(t&a)===0&&(a=i&-i,n=t&-t,a>=n||a===32&&n&4194048)?t:i}function nn(e,t){return(e.pendingLanes&~(e.suspendedLanes&~e.pingedLanes)&t)===0}function rn(e,t){t&8&&(t|=t&32);var n=e.entangledLanes;if(n!==0)for(e=e.entanglements,n&=t;0<n;){var r=31-xt(n),i=1<<r;t|=e[r],n&=~i}return t}function an(e,t){switch(e){case 1:case 2:case 4:case 8:case 64:return t+250;case 16:case 32:case 128:case 256:case 512:case 1024:case 2048:case 4096:case 8192:case 16384:case 32768:case 65536:case 131072:case 262144:case 524288:case 1048576:case 2097152:return t+5e3;default:return-1}}function on(){var e=Et;return!((Et<<=1)&62914560)&&(Et=4194304),e}function sn(e){for(var t=[],n=0;31>n;n++)t.push(e);return t}function cn(e,t){e.pendingLanes|=t,t!==268435456&&(e.suspendedLanes=0,e.pingedLanes=0,e.warmLanes=0)}function ln(e,t,n,r,i,a){var o=e.pendingLanes;e.pendingLanes=n,e.suspendedLanes=0,e.pingedLanes=0,e.warmLanes=0,e.expiredLanes&=n,e.entangledLanes&=n,e.errorRecoveryDisabledLanes&=n,e.shellSuspendCounter=0;var s=e.entanglements,c=e.expirationTimes,l=e.hiddenUpdates;for(n=o&~n;0<n;){var u=31-xt(n),d=1<<u;s[u]=0,c[u]=-1;var f=l[u];if(f!==null)for(l[u]=null,u=0;u<f.length;u++){var p=f[u];p!==null&&(p.lane&=-536870913)}n&=~d}r!==0&&un(e,r,0),a!==0&&i===0&&e.tag!==0&&(e.suspendedLanes|=a&~(o&~t))}function un(e,t,n){e.pendingLanes|=t,e.suspendedLanes&=~t;var r=31-xt(t);e.entangledLanes|=t,e.entanglements[r]=e.entanglements[r]|0x40000000|n&261930}function dn(e,t){var n=e.entangledLanes|=t;for(e=e.entanglements;n;){var r=31-xt(n),i=1<<r;i&t|e[r]&t&&(e[r]|=t),n&=~i}}function fn(e,t){var n=t&-t;return((n=n&42?1:pn(n))&(e.suspendedLanes|t))===0?n:0}function pn(e){switch(e){case 2:e=1;break;case 8:e=4;break;case 32:e=16;break;case 256:case 512:case 1024:case 2048:case 4096:case 8192:case 16384:case 32768:case 65536:case 131072:case 262144:case 524288:case 1048576:case 2097152:case 4194304:case 8388608:case 16777216:case 33554432:e=128;break;case 268435456:e=0x8000000;break;default:e=0}return e}function mn(e){return e&=-e,2<e?8<e?e&0x7ffffff?32:268435456:8:2}function hn(){var e=L.p;return e===0?(e=window.event)===void 0?32:a7(e.type):e}function gn(e,t){var n=L.p;try{return L.p=e,t()}finally{L.p=n}}var _n=Math.random().toString(36).slice(2),vn=`__reactFiber$`+_n,yn=`__reactProps$`+_n,bn=`__reactContainer$`+_n,xn=`__reactEvents$`+_n,Sn=`__reactListeners$`+_n,Cn=`__reactHandles$`+_n,wn=`__reactResources$`+_n,Tn=`__reactMarker$`+_n,En=`__reactLoad$`+_n;function er(e){delete e[vn],delete e[yn],delete e[Sn],delete e[Cn]}function tr(e){var t;if(t=e[vn])return t;for(var n=e.parentNode;n;){if(t=n[bn]||n[vn]){if(n=t.alternate,t.child!==null||n!==null&&n.child!==null)for(e=ax(e);e!==null;){if(n=e[vn])return n;e=ax(e)}return t}e=n,n=e.parentNode}return null}function nr(e){if(e=e[vn]||e[bn]){var t=e.tag;if(t===5||t===6||t===13||t===31||t===26||t===27||t===3)return e}return null}function rr(e){var t=e.tag;if(t===5||t===26||t===27||t===6)return e.stateNode;throw Error(i(33))}function ir(e){var t=e[wn];return t||=e[wn]={hoistableStyles:new Map,hoistableScripts:new Map}}function ar(e){e[Tn]=!0}function or(e){e[En]=void 0}var sr=new Set,cr={};function lr(e,t){ur(e,t),ur(e+`Capture`,t)}function ur(e,t){for(cr[e]=t,e=0;e<t.length;e++)sr.add(t[e])}var V=RegExp(`^[:A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD][:A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\-.0-9\\u00B7\\u0300-\\u036F\\u203F-\\u2040]*$`),dr={},fr={};function pr(e){return it.call(fr,e)?!0:it.call(dr,e)?!1:V.test(e)?fr[e]=!0:(dr[e]=!0,!1)}var H=!1;function mr(){var e=H;return H=!1,e}function hr(e,t,n){if(pr(t)){if(n===null)e.removeAttribute(t);else{switch(typeof n){case`undefined`:case`function`:case`symbol`:e.removeAttribute(t);return;case`boolean`:var r=t.toLowerCase().slice(0,5);if(r!==`data-`&&r!==`aria-`){e.removeAttribute(t);return}}e.setAttribute(t,n)}}}function gr(e,t,n){if(n===null)e.removeAttribute(t);else{switch(typeof n){case`undefined`:case`function`:case`symbol`:case`boolean`:e.removeAttribute(t);return}e.setAttribute(t,n)}}function _r(e,t,n,r){if(r===null)e.removeAttribute(n);else{switch(typeof r){case`undefined`:case`function`:case`symbol`:case`boolean`:e.removeAttribute(n);return}e.setAttributeNS(t,n,r)}}function vr(e){switch(typeof e){case`bigint`:case`boolean`:case`number`:case`string`:case`undefined`:case`object`:return e;default:return``}}function yr(e){var t=e.type;return(e=e.nodeName)&&e.toLowerCase()===`input`&&(t===`checkbox`||t===`radio`)}function br(e,t,n){var r=Object.getOwnPropertyDescriptor(e.constructor.prototype,t);if(!e.hasOwnProperty(t)&&r!==void 0&&typeof r.get==`function`&&typeof r.set==`function`){var i=r.get,a=r.set;return Object.defineProperty(e,t,{configurable:!0,get:function(){return i.call(this)},set:function(e){n=``+e,a.call(this,e)}}),Object.defineProperty(e,t,{enumerable:r.enumerable}),{getValue:function(){return n},setValue:function(e){n=``+e},stopTracking:function(){e._valueTracker=null,delete e[t]}}}}function xr(e){if(!e._valueTracker){var t=yr(e)?`checked`:`value`;e._valueTracker=br(e,t,``+e[t])}}function Sr(e){if(!e)return!1;var t=e._valueTracker;if(!t)return!0;var n=t.getValue(),r=``;return e&&(r=yr(e)?e.checked?`true`:`false`:e.value),(e=r)!==n&&(t.setValue(e),!0)}var Cr=/[\n"\\]/g;function wr(e){return e.replace(Cr,function(e){return`\\`+e.charCodeAt(0).toString(16)+` `})}function Tr(e,t,n,r,i,a,o,s){e.name=``,o!=null&&typeof o!=`function`&&typeof o!=`symbol`&&typeof o!=`boolean`?e.type=o:e.removeAttribute(`type`),t==null?o!==`submit`&&o!==`reset`||e.removeAttribute(`value`):o===`number`?(t===0&&e.value===``||e.value!=t)&&(e.value=``+vr(t)):e.value!==``+vr(t)&&(e.value=``+vr(t)),t==null?n==null?r!=null&&e.removeAttribute(`value`):Er(e,vr(n)):o===`number`&&e.value==t?Er(e,vr(e.value)):Er(e,vr(t)),i==null&&a!=null&&(e.defaultChecked=!!a),i!=null&&(e.checked=i&&typeof i!=`function`&&typeof i!=`symbol`),s!=null&&typeof s!=`function`&&typeof s!=`symbol`&&typeof s!=`boolean`?e.name=``+vr(s):e.removeAttribute(`name`)}function U(e,t,n,r,i,a,o,s){if(a!=null&&typeof a!=`function`&&typeof a!=`symbol`&&typeof a!=`boolean`&&(e.type=a),t!=null||n!=null){if(!(a!==`submit`&&a!==`reset`||t!=null)){xr(e);return}n=n==null?``:``+vr(n),t=t==null?n:``+vr(t),s||t===e.value||(e.value=t),e.defaultValue=t}r??=i,r=typeof r!=`function`&&typeof r!=`symbol`&&!!r,e.checked=s?e.checked:!!r,e.defaultChecked=!!r,o!=null&&typeof o!=`function`&&typeof o!=`symbol`&&typeof o!=`boolean`&&(e.name=o),xr(e)}function Er(e,t){e.defaultValue!==``+t&&(e.defaultValue=``+t)}function ei(e,t,n,r){if(e=e.options,t){t={};for(var i=0;i<n.length;i++)t[`$`+n[i]]=!0;for(n=0;n<e.length;n++)i=t.hasOwnProperty(`$`+e[n].value),e[n].selected!==i&&(e[n].selected=i),i&&r&&(e[n].defaultSelected=!0)}else{for(n=``+vr(n),t=null,i=0;i<e.length;i++){if(e[i].value===n){e[i].selected=!0,r&&(e[i].defaultSelected=!0);return}t!==null||e[i].disabled||(t=e[i])}t!==null&&(t.selected=!0)}}function ti(e,t,n){t!=null&&((t=``+vr(t))!==e.value&&(e.value=t),n==null)?e.defaultValue!==t&&(e.defaultValue=t):e.defaultValue=n==null?``:``+vr(n)}function ni(e,t,n,r){if(t==null){if(r!=null){if(n!=null)throw Error(i(92));if(de(r)){if(1<r.length)throw Error(i(93));r=r[0]}n=r}t=n??=``}n=vr(t),e.defaultValue=n,(r=e.textContent)===n&&r!==``&&r!==null&&(e.value=r),xr(e)}function ri(e,t){if(t){var n=e.firstChild;if(n&&n===e.lastChild&&n.nodeType===3){n.nodeValue=t;return}}e.textContent=t}var ii=new Set(`animationIterationCount aspectRatio borderImageOutset borderImageSlice borderImageWidth boxFlex boxFlexGroup boxOrdinalGroup columnCount columns flex flexGrow flexPositive flexShrink flexNegative flexOrder gridArea gridRow gridRowEnd gridRowSpan gridRowStart gridColumn gridColumnEnd gridColumnSpan gridColumnStart fontWeight lineClamp lineHeight opacity order orphans scale tabSize widows zIndex zoom fillOpacity floodOpacity stopOpacity strokeDasharray strokeDashoffset strokeMiterlimit strokeOpacity strokeWidth MozAnimationIterationCount MozBoxFlex MozBoxFlexGroup MozLineClamp msAnimationIterationCount msFlex msZoom msFlexGrow msFlexNegative msFlexOrder msFlexPositive msFlexShrink msGridColumn msGridColumnSpan msGridRow msGridRowSpan WebkitAnimationIterationCount WebkitBoxFlex WebKitBoxFlexGroup WebkitBoxOrdinalGroup WebkitColumnCount WebkitColumns WebkitFlex WebkitFlexGrow WebkitFlexPositive WebkitFlexShrink WebkitLineClamp`.split(` `));function ai(e,t,n){var r=t.indexOf(`--`)===0;n==null||typeof n==`boolean`||n===``?r?e.setProperty(t,``):t===`float`?e.cssFloat=``:e[t]=``:r?e.setProperty(t,n):typeof n!=`number`||n===0||ii.has(t)?t===`float`?e.cssFloat=n:e[t]=(``+n).trim():e[t]=n+`px`}function oi(e,t,n){if(t!=null&&typeof t!=`object`)throw Error(i(62));if(e=e.style,n!=null){for(var r in n)!n.hasOwnProperty(r)||t!=null&&t.hasOwnProperty(r)||(r.indexOf(`--`)===0?e.setProperty(r,``):r===`float`?e.cssFloat=``:e[r]=``,H=!0);for(var a in t)r=t[a],t.hasOwnProperty(a)&&n[a]!==r&&(ai(e,a,r),H=!0)}else for(var o in t)t.hasOwnProperty(o)&&ai(e,o,t[o])}function si(e){if(e.indexOf(`-`)===-1)return!1;switch(e){case`annotation-xml`:case`color-profile`:case`font-face`:case`font-face-src`:case`font-face-uri`:case`font-face-format`:case`font-face-name`:case`missing-glyph`:return!1;default:return!0}}var ci=new Map([[`acceptCharset`,`accept-charset`],[`htmlFor`,`for`],[`httpEquiv`,`http-equiv`],[`crossOrigin`,`crossorigin`],[`accentHeight`,`accent-height`],[`alignmentBaseline`,`alignment-baseline`],[`arabicForm`,`arabic-form`],[`baselineShift`,`baseline-shift`],[`capHeight`,`cap-height`],[`clipPath`,`clip-path`],[`clipRule`,`clip-rule`],[`colorInterpolation`,`color-interpolation`],[`colorInterpolationFilters`,`color-interpolation-filters`],[`colorProfile`,`color-profile`],[`colorRendering`,`color-rendering`],[`dominantBaseline`,`dominant-baseline`],[`enableBackground`,`enable-background`],[`fillOpacity`,`fill-opacity`],[`fillRule`,`fill-rule`],[`floodColor`,`flood-color`],[`floodOpacity`,`flood-opacity`],[`fontFamily`,`font-family`],[`fontSize`,`font-size`],[`fontSizeAdjust`,`font-size-adjust`],[`fontStretch`,`font-stretch`],[`fontStyle`,`font-style`],[`fontVariant`,`font-variant`],[`fontWeight`,`font-weight`],[`glyphName`,`glyph-name`],[`glyphOrientationHorizontal`,`glyph-orientation-horizontal`],[`glyphOrientationVertical`,`glyph-orientation-vertical`],[`horizAdvX`,`horiz-adv-x`],[`horizOriginX`,`horiz-origin-x`],[`imageRendering`,`image-rendering`],[`letterSpacing`,`letter-spacing`],[`lightingColor`,`lighting-color`],[`markerEnd`,`marker-end`],[`markerMid`,`marker-mid`],[`markerStart`,`marker-start`],[`maskType`,`mask-type`],[`overlinePosition`,`overline-position`],[`overlineThickness`,`overline-thickness`],[`paintOrder`,`paint-order`],[`panose-1`,`panose-1`],[`pointerEvents`,`pointer-events`],[`renderingIntent`,`rendering-intent`],[`shapeRendering`,`shape-rendering`],[`stopColor`,`stop-color`],[`stopOpacity`,`stop-opacity`],[`strikethroughPosition`,`strikethrough-position`],[`strikethroughThickness`,`strikethrough-thickness`],[`strokeDasharray`,`stroke-dasharray`],[`strokeDashoffset`,`stroke-dashoffset`],[`strokeLinecap`,`stroke-linecap`],[`strokeLinejoin`,`stroke-linejoin`],[`strokeMiterlimit`,`stroke-miterlimit`],[`strokeOpacity`,`stroke-opacity`],[`strokeWidth`,`stroke-width`],[`textAnchor`,`text-anchor`],[`textDecoration`,`text-decoration`],[`textRendering`,`text-rendering`],[`transformOrigin`,`transform-origin`],[`underlinePosition`,`underline-position`],[`underlineThickness`,`underline-thickness`],[`unicodeBidi`,`unicode-bidi`],[`unicodeRange`,`unicode-range`],[`unitsPerEm`,`units-per-em`],[`vAlphabetic`,`v-alphabetic`],[`vHanging`,`v-hanging`],[`vIdeographic`,`v-ideographic`],[`vMathematical`,`v-mathematical`],[`vectorEffect`,`vector-effect`],[`vertAdvY`,`vert-adv-y`],[`vertOriginX`,`vert-origin-x`],[`vertOriginY`,`vert-origin-y`],[`wordSpacing`,`word-spacing`],[`writingMode`,`writing-mode`],[`xmlnsXlink`,`xmlns:xlink`],[`xHeight`,`x-height`]]),li=/^[\u0000-\u001F ]*j[\r\n\t]*a[\r\n\t]*v[\r\n\t]*a[\r\n\t]*s[\r\n\t]*c[\r\n\t]*r[\r\n\t]*i[\r\n\t]*p[\r\n\t]*t[\r\n\t]*:/i;function ui(e){return li.test(``+e)?`javascript:throw new Error('React has blocked a javascript: URL as a security precaution.')`:e}function di(){}var fi=null;function W(e){return(e=e.target||e.srcElement||window).correspondingUseElement&&(e=e.correspondingUseElement),e.nodeType===3?e.parentNode:e}var pi=null,mi=null;function hi(e){var t=nr(e);if(t&&(e=t.stateNode)){var n=e[yn]||null;switch(e=t.stateNode,t.type){case`input`:if(Tr(e,n.value,n.defaultValue,n.defaultValue,n.checked,n.defaultChecked,n.type,n.name),t=n.name,n.type===`radio`&&t!=null){for(n=e;n.parentNode;)n=n.parentNode;for(n=n.querySelectorAll(`input[name="`+wr(``+t)+`"][type="radio"]`),t=0;t<n.length;t++){var r=n[t];if(r!==e&&r.form===e.form){var a=r[yn]||null;if(!a)throw Error(i(90));Tr(r,a.value,a.defaultValue,a.defaultValue,a.checked,a.defaultChecked,a.type,a.name)}}for(t=0;t<n.length;t++)(r=n[t]).form===e.form&&Sr(r)}break;case`textarea`:ti(e,n.value,n.defaultValue);break;case`select`:(t=n.value)!=null&&ei(e,!!n.multiple,t,!1)}}}var gi=!1;function _i(e,t,n){if(gi)return e(t,n);gi=!0;try{return e(t)}finally{if(gi=!1,(pi!==null||mi!==null)&&(s4(),pi&&(t=pi,e=mi,mi=pi=null,hi(t),e)))for(t=0;t<e.length;t++)hi(e[t])}}function vi(e,t){var n=e.stateNode;if(n===null)return null;var r=n[yn]||null;if(r===null)return null;switch(n=r[t],t){case`onClick`:case`onClickCapture`:case`onDoubleClick`:case`onDoubleClickCapture`:case`onMouseDown`:case`onMouseDownCapture`:case`onMouseMove`:case`onMouseMoveCapture`:case`onMouseUp`:case`onMouseUpCapture`:case`onMouseEnter`:(r=!r.disabled)||(e=e.type,r=e!==`button`&&e!==`input`&&e!==`select`&&e!==`textarea`),e=!r;break;default:e=!1}if(e)return null;if(n&&typeof n!=`function`)throw Error(i(231,t,typeof n));return n}var yi=typeof window<`u`&&window.document!==void 0&&window.document.createElement!==void 0,bi=!1;if(yi)try{var xi={};Object.defineProperty(xi,"passive",{get:function(){bi=!0}}),window.addEventListener(`test`,xi,xi),window.removeEventListener(`test`,xi,xi)}catch{bi=!1}var Si=null,Ci=null,wi=null;function Ti(){if(wi)return wi;var e,t=Ci,n=t.length,r,i=`value`in Si?Si.value:Si.textContent,a=i.length;for(e=0;e<n&&t[e]===i[e];e++);var o=n-e;for(r=1;r<=o&&t[n-r]===i[a-r];r++);return wi=i.slice(e,1<r?1-r:void 0)}function Ei(e){var t=e.keyCode;return`charCode`in e?(e=e.charCode)===0&&t===13&&(e=13):e=t,e===10&&(e=13),32<=e||e===13?e:0}function ea(){return!0}function ta(){return!1}function na(e){function t(t,n,r,i,a){for(var o in this._reactName=t,this._targetInst=r,this.type=n,this.nativeEvent=i,this.target=a,this.currentTarget=null,e)e.hasOwnProperty(o)&&(t=e[o],this[o]=t?t(i):i[o]);return this.isDefaultPrevented=(i.defaultPrevented==null?!1===i.returnValue:i.defaultPrevented)?ea:ta,this.isPropagationStopped=ta,this}return w(t.prototype,{preventDefault:function(){this.defaultPrevented=!0;var e=this.nativeEvent;e&&(e.preventDefault?e.preventDefault():typeof e.returnValue!=`unknown`&&(e.returnValue=!1),this.isDefaultPrevented=ea)},stopPropagation:function(){var e=this.nativeEvent;e&&(e.stopPropagation?e.stopPropagation():typeof e.cancelBubble!=`unknown`&&(e.cancelBubble=!0),this.isPropagationStopped=ea)},persist:function(){},isPersistent:ea}),t}var ra={eventPhase:0,bubbles:0,cancelable:0,timeStamp:function(e){return e.timeStamp||Date.now()},defaultPrevented:0,isTrusted:0},ia=na(ra),aa=w({},ra,{view:0,detail:0}),G=na(aa),oa,sa,ca,la=w({},aa,{screenX:0,screenY:0,clientX:0,clientY:0,pageX:0,pageY:0,ctrlKey:0,shiftKey:0,altKey:0,metaKey:0,getModifierState:ya,button:0,buttons:0,relatedTarget:function(e){return e.relatedTarget===void 0?e.fromElement===e.srcElement?e.toElement:e.fromElement:e.relatedTarget},movementX:function(e){return`movementX`in e?e.movementX:(e!==ca&&(ca&&e.type===`mousemove`?(oa=e.screenX-ca.screenX,sa=e.screenY-ca.screenY):sa=oa=0,ca=e),oa)},movementY:function(e){return`movementY`in e?e.movementY:sa}}),ua=na(la),da=na(w({},la,{dataTransfer:0})),fa=na(w({},aa,{relatedTarget:0})),K=na(w({},ra,{animationName:0,elapsedTime:0,pseudoElement:0})),pa=na(w({},ra,{clipboardData:function(e){return`clipboardData`in e?e.clipboardData:window.clipboardData}})),ma=na(w({},ra,{data:0})),ha={Esc:`Escape`,Spacebar:` `,Left:`ArrowLeft`,Up:`ArrowUp`,Right:`ArrowRight`,Down:`ArrowDown`,Del:`Delete`,Win:`OS`,Menu:`ContextMenu`,Apps:`ContextMenu`,Scroll:`ScrollLock`,MozPrintableKey:`Unidentified`},ga={8:`Backspace`,9:`Tab`,12:`Clear`,13:`Enter`,16:`Shift`,17:`Control`,18:`Alt`,19:`Pause`,20:`CapsLock`,27:`Escape`,32:` `,33:`PageUp`,34:`PageDown`,35:`End`,36:`Home`,37:`ArrowLeft`,38:`ArrowUp`,39:`ArrowRight`,40:`ArrowDown`,45:`Insert`,46:`Delete`,112:`F1`,113:`F2`,114:`F3`,115:`F4`,116:`F5`,117:`F6`,118:`F7`,119:`F8`,120:`F9`,121:`F10`,122:`F11`,123:`F12`,144:`NumLock`,145:`ScrollLock`,224:`Meta`},_a={Alt:`altKey`,Control:`ctrlKey`,Meta:`metaKey`,Shift:`shiftKey`};function va(e){var t=this.nativeEvent;return t.getModifierState?t.getModifierState(e):(e=_a[e])?!!t[e]:!1}function ya(){return va}var ba=na(w({},aa,{key:function(e){if(e.key){var t=ha[e.key]||e.key;if(t!==`Unidentified`)return t}return e.type===`keypress`?(e=Ei(e))===13?`Enter`:String.fromCharCode(e):e.type===`keydown`||e.type===`keyup`?ga[e.keyCode]||`Unidentified`:``},code:0,location:0,ctrlKey:0,shiftKey:0,altKey:0,metaKey:0,repeat:0,locale:0,getModifierState:ya,charCode:function(e){return e.type===`keypress`?Ei(e):0},keyCode:function(e){return e.type===`keydown`||e.type===`keyup`?e.keyCode:0},which:function(e){return e.type===`keypress`?Ei(e):e.type===`keydown`||e.type===`keyup`?e.keyCode:0}})),xa=na(w({},la,{pointerId:0,width:0,height:0,pressure:0,tangentialPressure:0,tiltX:0,tiltY:0,twist:0,pointerType:0,isPrimary:0})),Sa=na(w({},ra,{submitter:0})),Ca=na(w({},aa,{touches:0,targetTouches:0,changedTouches:0,altKey:0,metaKey:0,ctrlKey:0,shiftKey:0,getModifierState:ya})),wa=na(w({},ra,{propertyName:0,elapsedTime:0,pseudoElement:0})),Ta=na(w({},la,{deltaX:function(e){return`deltaX`in e?e.deltaX:`wheelDeltaX`in e?-e.wheelDeltaX:0},deltaY:function(e){return`deltaY`in e?e.deltaY:`wheelDeltaY`in e?-e.wheelDeltaY:`wheelDelta`in e?-e.wheelDelta:0},deltaZ:0,deltaMode:0})),Ea=na(w({},ra,{newState:0,oldState:0,source:0})),eo=[9,13,27,32],to=yi&&`CompositionEvent`in window,no=null;yi&&`documentMode`in document&&(no=document.documentMode);var ro=yi&&`TextEvent`in window&&!no,io=yi&&(!to||no&&8<no&&11>=no),ao=` `,oo=!1;function so(e,t){switch(e){case`keyup`:return eo.indexOf(t.keyCode)!==-1;case`keydown`:return t.keyCode!==229;case`keypress`:case`mousedown`:case`focusout`:return!0;default:return!1}}function co(e){return typeof(e=e.detail)==`object`&&`data`in e?e.data:null}var lo=!1;function uo(e,t){switch(e){case`compositionend`:return co(t);case`keypress`:return t.which===32?(oo=!0,ao):null;case`textInput`:return(e=t.data)===ao&&oo?null:e;default:return null}}function fo(e,t){if(lo)return e===`compositionend`||!to&&so(e,t)?(e=Ti(),wi=Ci=Si=null,lo=!1,e):null;switch(e){case`paste`:return null;case`keypress`:if(!(t.ctrlKey||t.altKey||t.metaKey)||t.ctrlKey&&t.altKey){if(t.char&&1<t.char.length)return t.char;if(t.which)return String.fromCharCode(t.which)}return null;case`compositionend`:return io&&t.locale!==`ko`?null:t.data;default:return null}}var po={color:!0,date:!0,datetime:!0,"datetime-local":!0,email:!0,month:!0,number:!0,password:!0,range:!0,search:!0,tel:!0,text:!0,time:!0,url:!0,week:!0};function mo(e){var t=e&&e.nodeName&&e.nodeName.toLowerCase();return t===`input`?!!po[e.type]:t===`textarea`}function ho(e,t,n,r){pi?mi?mi.push(r):mi=[r]:pi=r,t=m6(t,`onChange`),0<t.length&&(n=new ia(`onChange`,`change`,null,n,r),e.push({event:n,listeners:t}))}var go=null,_o=null;function vo(e){s6(e,0)}function yo(e){if(Sr(rr(e)))return e}function bo(e,t){if(e===`change`)return t}var xo=!1;if(yi){var So;if(yi){var Co=`oninput`in document;if(!Co){var wo=document.createElement(`div`);wo.setAttribute(`oninput`,`return;`),Co=typeof wo.oninput==`function`}So=Co}else So=!1;xo=So&&(!document.documentMode||9<document.documentMode)}function To(){go&&(go.detachEvent(`onpropertychange`,Eo),_o=go=null)}function Eo(e){if(e.propertyName===`value`&&yo(_o)){var t=[];ho(t,_o,e,W(e)),_i(vo,t)}}function es(e,t,n){e===`focusin`?(To(),go=t,_o=n,go.attachEvent(`onpropertychange`,Eo)):e===`focusout`&&To()}function ts(e){if(e===`selectionchange`||e===`keyup`||e===`keydown`)return yo(_o)}function ns(e,t){if(e===`click`)return yo(t)}function rs(e,t){if(e===`input`||e===`change`)return yo(t)}var is=typeof Object.is==`function`?Object.is:function(e,t){return e===t&&(e!==0||1/e==1/t)||e!==e&&t!==t};function as(e,t){if(is(e,t))return!0;if(typeof e!=`object`||!e||typeof t!=`object`||!t)return!1;var n=Object.keys(e),r=Object.keys(t);if(n.length!==r.length)return!1;for(r=0;r<n.length;r++){var i=n[r];if(!it.call(t,i)||!is(e[i],t[i]))return!1}return!0}function os(e){if((e||=typeof document<`u`?document:void 0)===void 0)return null;try{return e.activeElement||e.body}catch{return e.body}}function ss(e){for(;e&&e.firstChild;)e=e.firstChild;return e}function cs(e,t){var n=ss(e);e=0;for(var r;n;){if(n.nodeType===3){if(r=e+n.textContent.length,e<=t&&r>=t)return{node:n,offset:t-e};e=r}e:{for(;n;){if(n.nextSibling){n=n.nextSibling;break e}n=n.parentNode}n=void 0}n=ss(n)}}function ls(e,t){return e&&t?e===t?!0:e&&e.nodeType===3?!1:t&&t.nodeType===3?ls(e,t.parentNode):`contains`in e?e.contains(t):e.compareDocumentPosition?!!(e.compareDocumentPosition(t)&16):!1:!1}function us(e){e=e!=null&&e.ownerDocument!=null&&e.ownerDocument.defaultView!=null?e.ownerDocument.defaultView:window;for(var t=os(e.document);t instanceof e.HTMLIFrameElement;){try{var n=typeof t.contentWindow.location.href==`string`}catch{n=!1}if(n)e=t.contentWindow;else break;t=os(e.document)}return t}function ds(e){var t=e&&e.nodeName&&e.nodeName.toLowerCase();return t&&(t===`input`&&(e.type===`text`||e.type===`search`||e.type===`tel`||e.type===`url`||e.type===`password`)||t===`textarea`||e.contentEditable===`true`)}var fs=yi&&`documentMode`in document&&11>=document.documentMode,ps=null,ms=null,hs=null,gs=!1;function _s(e,t,n){var r=n.window===n?n.document:n.nodeType===9?n:n.ownerDocument;gs||ps==null||ps!==os(r)||(r=ps,`selectionStart`in r&&ds(r)?r={start:r.selectionStart,end:r.selectionEnd}:(r=(r.ownerDocument&&r.ownerDocument.defaultView||window).getSelection(),r={anchorNode:r.anchorNode,anchorOffset:r.anchorOffset,focusNode:r.focusNode,focusOffset:r.focusOffset}),hs&&as(hs,r)||(hs=r,r=m6(ms,`onSelect`),0<r.length&&(t=new ia(`onSelect`,`select`,null,t,n),e.push({event:t,listeners:r}),t.target=ps)))}function vs(e,t){var n={};return n[e.toLowerCase()]=t.toLowerCase(),n[`Webkit`+e]=`webkit`+t,n[`Moz`+e]=`moz`+t,n}var ys={animationend:vs(`Animation`,`AnimationEnd`),animationiteration:vs(`Animation`,`AnimationIteration`),animationstart:vs(`Animation`,`AnimationStart`),transitionrun:vs(`Transition`,`TransitionRun`),transitionstart:vs(`Transition`,`TransitionStart`),transitioncancel:vs(`Transition`,`TransitionCancel`),transitionend:vs(`Transition`,`TransitionEnd`)},bs={},xs={};yi&&(xs=document.createElement(`div`).style,`AnimationEvent`in window||(delete ys.animationend.animation,delete ys.animationiteration.animation,delete ys.animationstart.animation),`TransitionEvent`in window||delete ys.transitionend.transition);function Ss(e){if(bs[e])return bs[e];if(!ys[e])return e;var t=ys[e],n;for(n in t)if(t.hasOwnProperty(n)&&n in xs)return bs[e]=t[n];return e}var Cs=Ss(`animationend`),ws=Ss(`animationiteration`),Ts=Ss(`animationstart`),Es=Ss(`transitionrun`),ec=Ss(`transitionstart`),tc=Ss(`transitioncancel`),nc=Ss(`transitionend`),rc=new Map,ic=`abort auxClick beforeToggle cancel canPlay canPlayThrough click close contextMenu copy cut drag dragEnd dragEnter dragExit dragLeave dragOver dragStart drop durationChange emptied encrypted ended error fullscreenChange fullscreenError gotPointerCapture input invalid keyDown keyPress keyUp load loadedData loadedMetadata loadStart lostPointerCapture mouseDown mouseMove mouseOut mouseOver mouseUp paste pause play playing pointerCancel pointerDown pointerMove pointerOut pointerOver pointerUp progress rateChange reset resize seeked seeking stalled submit suspend timeUpdate touchCancel touchEnd touchStart volumeChange scroll toggle touchMove waiting wheel`.split(` `);ic.push(`scrollEnd`);function ac(e,t){rc.set(e,t),lr(t,[e])}var oc=0;function sc(e,t){if(e.name!=null&&e.name!==`auto`)return e.name;if(t.autoName!==null)return t.autoName;e=g2.identifierPrefix;var n=oc++;return e=`_`+e+`t_`+n.toString(32)+`_`,t.autoName=e}function cc(e){if(e==null||typeof e==`string`)return e;var t=null,n=Q;if(n!==null)for(var r=0;r<n.length;r++){var i=e[n[r]];if(i!=null){if(i===`none`)return`none`;t=t==null?i:t+(` `+i)}}return t??e.default}function lc(e,t){return e=cc(e),(t=cc(t))==null?e===`auto`?null:e:t===`auto`?null:t}var uc=typeof reportError==`function`?reportError:function(e){if(typeof window==`object`&&typeof window.ErrorEvent==`function`){var t=new window.ErrorEvent(`error`,{bubbles:!0,cancelable:!0,message:typeof e==`object`&&e&&typeof e.message==`string`?String(e.message):String(e),error:e});if(!window.dispatchEvent(t))return}else if(typeof process==`object`&&typeof process.emit==`function`){process.emit(`uncaughtException`,e);return}console.error(e)},dc=[],fc=0,pc=0;function mc(){for(var e=fc,t=pc=fc=0;t<e;){var n=dc[t];dc[t++]=null;var r=dc[t];dc[t++]=null;var i=dc[t];dc[t++]=null;var a=dc[t];if(dc[t++]=null,r!==null&&i!==null){var o=r.pending;o===null?i.next=i:(i.next=o.next,o.next=i),r.pending=i}a!==0&&vc(n,i,a)}}function hc(e,t,n,r){dc[fc++]=e,dc[fc++]=t,dc[fc++]=n,dc[fc++]=r,pc|=r,e.lanes|=r,(e=e.alternate)!==null&&(e.lanes|=r)}function gc(e,t,n,r){return hc(e,t,n,r),yc(e)}function _c(e,t){return hc(e,null,null,t),yc(e)}function vc(e,t,n){e.lanes|=n;var r=e.alternate;r!==null&&(r.lanes|=n);for(var i=!1,a=e.return;a!==null;)a.childLanes|=n,(r=a.alternate)!==null&&(r.childLanes|=n),a.tag===22&&((e=a.stateNode)===null||e._visibility&1||(i=!0)),e=a,a=a.return;return e.tag===3?(a=e.stateNode,i&&t!==null&&(i=31-xt(n),e=a.hiddenUpdates,(r=e[i])===null?e[i]=[t]:r.push(t),t.lane=n|536870912),a):null}function yc(e){if(50<w2)throw w2=0,T2=null,Error(i(185));for(var t=e.return;t!==null;)e=t,t=e.return;return e.tag===3?e.stateNode:null}var bc={};function xc(e,t,n,r){this.tag=e,this.key=n,this.sibling=this.child=this.return=this.stateNode=this.type=this.elementType=null,this.index=0,this.refCleanup=this.ref=null,this.pendingProps=t,this.dependencies=this.memoizedState=this.updateQueue=this.memoizedProps=null,this.mode=r,this.subtreeFlags=this.flags=0,this.deletions=null,this.childLanes=this.lanes=0,this.alternate=null}function Sc(e,t,n,r){return new xc(e,t,n,r)}function Cc(e){return!(!(e=e.prototype)||!e.isReactComponent)}function wc(e,t){var n=e.alternate;return n===null?(n=Sc(e.tag,t,e.key,e.mode),n.elementType=e.elementType,n.type=e.type,n.stateNode=e.stateNode,n.alternate=e,e.alternate=n):(n.pendingProps=t,n.type=e.type,n.flags=0,n.subtreeFlags=0,n.deletions=null),n.flags=e.flags&0x47f00000,n.childLanes=e.childLanes,n.lanes=e.lanes,n.child=e.child,n.memoizedProps=e.memoizedProps,n.memoizedState=e.memoizedState,n.updateQueue=e.updateQueue,t=e.dependencies,n.dependencies=t===null?null:{lanes:t.lanes,firstContext:t.firstContext},n.sibling=e.sibling,n.index=e.index,n.ref=e.ref,n.refCleanup=e.refCleanup,n}function Tc(e,t){e.flags&=0x47f00002;var n=e.alternate;return n===null?(e.childLanes=0,e.lanes=t,e.child=null,e.subtreeFlags=0,e.memoizedProps=null,e.memoizedState=null,e.updateQueue=null,e.dependencies=null,e.stateNode=null):(e.childLanes=n.childLanes,e.lanes=n.lanes,e.child=n.child,e.subtreeFlags=0,e.deletions=null,e.memoizedProps=n.memoizedProps,e.memoizedState=n.memoizedState,e.updateQueue=n.updateQueue,e.type=n.type,t=n.dependencies,e.dependencies=t===null?null:{lanes:t.lanes,firstContext:t.firstContext}),e}function Ec(e,t,n,r,a,o){var s=0;if(typeof(r=e)==`function`)Cc(r)&&(s=1);else if(typeof r==`string`)s=r5(e,n,ge.current)?26:e===`html`||e===`head`||e===`body`?27:5;else e:switch(r){case re:return e=Sc(31,n,t,a),e.elementType=re,e.lanes=o,e;case O:return el(n.children,a,o,t);case k:s=8,a|=24;break;case A:return e=Sc(12,n,t,a|2),e.elementType=A,e.lanes=o,e;case ee:return e=Sc(13,n,t,a),e.elementType=ee,e.lanes=o,e;case P:return e=Sc(19,n,t,a),e.elementType=P,e.lanes=o,e;case F:case ae:return e=a|32,e=Sc(30,n,t,e),e.elementType=ae,e.lanes=o,e.stateNode={autoName:null,paired:null,clones:null,ref:null},e;default:if(typeof r==`object`&&r)switch(r.$$typeof){case M:s=10;break e;case j:s=9;break e;case N:s=11;break e;case te:s=14;break e;case ne:s=16,r=null;break e}s=29,n=Error(i(130,e===null?`null`:typeof e,``)),r=null}return t=Sc(s,n,t,a),t.elementType=e,t.type=r,t.lanes=o,t}function el(e,t,n,r){return e=Sc(7,e,r,t),e.lanes=n,e}function tl(e,t,n){return e=Sc(6,e,null,t),e.lanes=n,e}function nl(e){var t=Sc(18,null,null,0);return t.stateNode=e,t}function rl(e,t,n){return t=Sc(4,e.children===null?[]:e.children,e.key,t),t.lanes=n,t.stateNode={containerInfo:e.containerInfo,pendingChildren:null,implementation:e.implementation},t}var il=new WeakMap;function al(e,t){if(typeof e==`object`&&e){var n=il.get(e);return n===void 0?(t={value:e,source:t,stack:rt(t)},il.set(e,t),t):n}return{value:e,source:t,stack:rt(t)}}var ol=[],sl=0,cl=null,ll=0,ul=[],dl=0,fl=null,pl=1,ml=``;function hl(e,t){ol[sl++]=ll,ol[sl++]=cl,cl=e,ll=t}function gl(e,t,n){ul[dl++]=pl,ul[dl++]=ml,ul[dl++]=fl,fl=e;var r=pl;e=ml;var i=32-xt(r)-1;r&=~(1<<i),n+=1;var a=32-xt(t)+i;if(30<a){var o=i-i%5;a=(r&(1<<o)-1).toString(32),r>>=o,i-=o,pl=1<<32-xt(t)+i|n<<i|r,ml=a+e}else pl=1<<a|n<<i|r,ml=e}function _l(e){e.return!==null&&(hl(e,1),gl(e,1,0))}function vl(e){for(;e===cl;)cl=ol[--sl],ol[sl]=null,ll=ol[--sl],ol[sl]=null;for(;e===fl;)fl=ul[--dl],ul[dl]=null,ml=ul[--dl],ul[dl]=null,pl=ul[--dl],ul[dl]=null}function yl(e,t){ul[dl++]=pl,ul[dl++]=ml,ul[dl++]=fl,pl=t.id,ml=t.overflow,fl=e}var bl=null,xl=null,q=!1,Sl=null,Cl=!1,wl=Error(i(519));function Tl(e){throw iu(al(Error(i(418,1<arguments.length&&arguments[1]!==void 0&&arguments[1]?`text`:`HTML`,``)),e)),wl}function El(e){var t=e.stateNode,n=e.type,r=e.memoizedProps;switch(t[vn]=e,t[yn]=r,n){case`dialog`:$(`cancel`,t),$(`close`,t);break;case`iframe`:case`object`:case`embed`:$(`load`,t);break;case`video`:case`audio`:for(n=0;n<a6.length;n++)$(a6[n],t);break;case`source`:$(`error`,t);break;case`img`:case`image`:case`link`:$(`error`,t),$(`load`,t);break;case`details`:$(`toggle`,t);break;case`input`:$(`invalid`,t),U(t,r.value,r.defaultValue,r.checked,r.defaultChecked,r.type,r.name,!0);break;case`select`:$(`invalid`,t);break;case`textarea`:$(`invalid`,t),ni(t,r.value,r.defaultValue,r.children)}typeof(n=r.children)!=`string`&&typeof n!=`number`&&typeof n!=`bigint`||t.textContent===``+n||!0===r.suppressHydrationWarning||b6(t.textContent,n)?(r.popover!=null&&($(`beforetoggle`,t),$(`toggle`,t)),r.onScroll!=null&&$(`scroll`,t),r.onScrollEnd!=null&&$(`scrollend`,t),r.onClick!=null&&(t.onclick=di),t=!0):t=!1,t||Tl(e,!0)}function eu(e){for(bl=e.return;bl;)switch(bl.tag){case 5:case 31:case 13:Cl=!1;return;case 27:case 3:Cl=!0;return;default:bl=bl.return}}function tu(e){if(e!==bl)return!1;if(!q)return eu(e),q=!0,!1;var t=e.tag,n;if((n=t!==3&&t!==27)&&((n=t===5)&&(n=e.type,n=n===`form`||n===`button`||sb(e.type,e.memoizedProps)),n=!n),n&&xl&&Tl(e),eu(e),t===13){if(e=e.memoizedState,!(e=e===null?null:e.dehydrated))throw Error(i(317));xl=ix(e)}else if(t===31){if(e=e.memoizedState,!(e=e===null?null:e.dehydrated))throw Error(i(317));xl=ix(e)}else t===27?(t=xl,hb(e.type)?(e=rx,rx=null,xl=e):xl=t):xl=bl?nx(e.stateNode.nextSibling):null;return!0}function nu(){xl=bl=null,q=!1}function ru(){var e=Sl;return e!==null&&(c2===null?c2=e:c2.push.apply(c2,e),Sl=null),e}function iu(e){Sl===null?Sl=[e]:Sl.push(e)}var au=me(null),ou=null,su=null;function cu(e,t,n){z(au,t._currentValue),t._currentValue=n}function lu(e){e._currentValue=au.current,he(au)}function uu(e,t,n){for(;e!==null;){var r=e.alternate;if((e.childLanes&t)===t?r!==null&&(r.childLanes&t)!==t&&(r.childLanes|=t):(e.childLanes|=t,r!==null&&(r.childLanes|=t)),e===n)break;e=e.return}}function du(e,t,n,r){var a=e.child;for(a!==null&&(a.return=e);a!==null;){var o=a.dependencies;if(o!==null){var s=a.child;o=o.firstContext;e:for(;o!==null;){var c=o;o=a;for(var l=0;l<t.length;l++)if(c.context===t[l]){o.lanes|=n,(c=o.alternate)!==null&&(c.lanes|=n),uu(o.return,n,e),r||(s=null);break e}o=c.next}}else if(a.tag===18){if((s=a.return)===null)throw Error(i(341));s.lanes|=n,(o=s.alternate)!==null&&(o.lanes|=n),uu(s,n,e),s=null}else a.tag===13&&a.memoizedState!==null&&a.memoizedState.dehydrated===null?(a.lanes|=n,(s=a.alternate)!==null&&(s.lanes|=n),uu(a.return,n,e),s=a.child,s=s===null?null:s.sibling):s=a.child;if(s!==null)s.return=a;else for(s=a;s!==null;){if(s===e){s=null;break}if((a=s.sibling)!==null){a.return=s.return,s=a;break}s=s.return}a=s}}function fu(e,t,n,r){e=null;for(var a=t,o=!1;a!==null;){if(!o){if(a.flags&524288)o=!0;else if(a.flags&262144)break}if(a.tag===10){var s=a.alternate;if(s===null)throw Error(i(387));if((s=s.memoizedProps)!==null){var c=a.type;is(a.pendingProps.value,s.value)||(e===null?e=[c]:e.push(c))}}else if(a===ye.current){if((s=a.alternate)===null)throw Error(i(387));s.memoizedState.memoizedState!==a.memoizedState.memoizedState&&(e===null?e=[_5]:e.push(_5))}a=a.return}return e!==null&&du(t,e,n,r),t.flags|=262144,e!==null}function pu(e){for(e=e.firstContext;e!==null;){if(!is(e.context._currentValue,e.memoizedValue))return!0;e=e.next}return!1}function mu(e){ou=e,su=null,(e=e.dependencies)!==null&&(e.firstContext=null)}function hu(e){return _u(ou,e)}function gu(e,t){return ou===null&&mu(e),_u(e,t)}function _u(e,t){var n=t._currentValue;if(t={context:t,memoizedValue:n,next:null},su===null){if(e===null)throw Error(i(308));su=t,e.dependencies={lanes:0,firstContext:t},e.flags|=524288}else su=su.next=t;return n}var vu=typeof AbortController<`u`?AbortController:function(){var e=[],t=this.signal={aborted:!1,addEventListener:function(t,n){e.push(n)}};this.abort=function(){t.aborted=!0,e.forEach(function(e){return e()})}},yu=t.unstable_scheduleCallback,bu=t.unstable_NormalPriority,xu={$$typeof:M,Consumer:null,Provider:null,_currentValue:null,_currentValue2:null,_threadCount:0};function Su(){return{controller:new vu,data:new Map,refCount:0}}function Cu(e){e.refCount--,e.refCount===0&&yu(bu,function(){e.controller.abort()})}function wu(e,t){if(e.pendingLanes&4194048){var n=e.transitionTypes;for(n===null&&(n=e.transitionTypes=[]),e=0;e<t.length;e++){var r=t[e];n.indexOf(r)===-1&&n.push(r)}}}var Tu=null,Eu=null,ed=0,td=0,nd=null;function rd(e,t){if(Eu===null){var n=Eu=[];ed=0,td=e6(),nd={status:`pending`,value:void 0,then:function(e){n.push(e)}}}return ed++,t.then(id,id),t}function id(){if(--ed===0&&(Tu=null,Eu!==null)){nd!==null&&(nd.status=`fulfilled`);var e=Eu;Eu=null,td=0,nd=null;for(var t=0;t<e.length;t++)(0,e[t])()}}function ad(e,t){var n=[],r={status:`pending`,value:null,reason:null,then:function(e){n.push(e)}};return e.then(function(){r.status=`fulfilled`,r.value=t;for(var e=0;e<n.length;e++)(0,n[e])(t)},function(e){for(r.status=`rejected`,r.reason=e,e=0;e<n.length;e++)(0,n[e])(void 0)}),r}var od=I.S;I.S=function(e,t){if(d2=lt(),typeof t==`object`&&t&&typeof t.then==`function`&&rd(e,t),Tu!==null)for(var n=m3;n!==null;)wu(n,Tu),n=n.next;if((n=e.types)!==null){for(var r=m3;r!==null;)wu(r,n),r=r.next;if(td!==0){(r=Tu)===null&&(r=Tu=[]);for(var i=0;i<n.length;i++){var a=n[i];r.indexOf(a)===-1&&r.push(a)}}}od!==null&&od(e,t)};var sd=me(null);function cd(){var e=sd.current;return e===null?xy.pooledCache:e}function ld(e,t){t===null?z(sd,sd.current):z(sd,t.pool)}function ud(){var e=cd();return e===null?null:{parent:xu._currentValue,pool:e}}var dd=Error(i(460)),fd=Error(i(474)),pd=Error(i(542)),md={then:function(){}};function hd(e){return(e=e.status)===`fulfilled`||e===`rejected`}function gd(e,t,n){switch((n=e[n])===void 0?e.push(t):n!==t&&(t.then(di,di),t=n),t.status){case`fulfilled`:return t.value;case`rejected`:throw e=t.reason,bd(e),e===void 0&&!(`reason`in t)?Error(i(600)):e;default:if(typeof t.status==`string`)t.then(di,di);else{if((e=xy)!==null&&100<e.shellSuspendCounter)throw Error(i(482));e=t,e.status=`pending`,e.then(function(e){if(t.status===`pending`){var n=t;n.status=`fulfilled`,n.value=e}},function(e){if(t.status===`pending`){var n=t;n.status=`rejected`,n.reason=e}})}switch(t.status){case`fulfilled`:return t.value;case`rejected`:throw e=t.reason,bd(e),e}throw vd=t,dd}}function _d(e){try{return(0,e._init)(e._payload)}catch(e){throw typeof e==`object`&&e&&typeof e.then==`function`?(vd=e,dd):e}}var vd=null;function yd(){if(vd===null)throw Error(i(459));var e=vd;return vd=null,e}function bd(e){if(e===dd||e===pd)throw Error(i(483))}var xd=null,Sd=0;function Cd(e){var t=Sd;return Sd+=1,xd===null&&(xd=[]),gd(xd,e,t)}function wd(e,t){t=t.props.ref,e.ref=t===void 0?null:t}function Td(e,t){throw t.$$typeof===T?Error(i(525)):(e=Object.prototype.toString.call(t),Error(i(31,e===`[object Object]`?`object with keys {`+Object.keys(t).join(`, `)+`}`:e)))}function Ed(e){function t(t,n){if(e){var r=t.deletions;r===null?(t.deletions=[n],t.flags|=16):r.push(n)}}function n(n,r){if(!e)return null;for(;r!==null;)t(n,r),r=r.sibling;return null}function r(e){for(var t=new Map;e!==null;)e.key===null?t.set(e.index,e):t.set(e.key,e),e=e.sibling;return t}function a(e,t){return e=wc(e,t),e.index=0,e.sibling=null,e}function o(t,n,r){return t.index=r,e?(r=t.alternate)===null?(t.flags|=0x8000002,n):(r=r.index)<n?(t.flags|=2,n):r:(t.flags|=1048576,n)}function s(t){return e&&t.alternate===null&&(t.flags|=0x8000002),t}function c(e,t,n,r){return t===null||t.tag!==6?(t=tl(n,e.mode,r),t.return=e,t):(t=a(t,n),t.return=e,t)}function l(e,t,n,r){var i=n.type;return i===O?(e=d(e,t,n.props.children,r,n.key),wd(e,n),e):t!==null&&(t.elementType===i||typeof i==`object`&&i&&i.$$typeof===ne&&_d(i)===t.type)?(t=a(t,n.props),wd(t,n),t.return=e,t):(t=Ec(n.type,n.key,n.props,null,e.mode,r),wd(t,n),t.return=e,t)}function u(e,t,n,r){return t===null||t.tag!==4||t.stateNode.containerInfo!==n.containerInfo||t.stateNode.implementation!==n.implementation?(t=rl(n,e.mode,r),t.return=e,t):(t=a(t,n.children||[]),t.return=e,t)}function d(e,t,n,r,i){return t===null||t.tag!==7?(t=el(n,e.mode,r,i),t.return=e,t):(t=a(t,n),t.return=e,t)}function f(e,t,n){if(typeof t==`string`&&t!==``||typeof t==`number`||typeof t==`bigint`)return t=tl(``+t,e.mode,n),t.return=e,t;if(typeof t==`object`&&t){switch(t.$$typeof){case E:return n=Ec(t.type,t.key,t.props,null,e.mode,n),wd(n,t),n.return=e,n;case D:return t=rl(t,e.mode,n),t.return=e,t;case ne:return t=_d(t),f(e,t,n)}if(de(t)||ce(t))return t=el(t,e.mode,n,null),t.return=e,t;if(typeof t.then==`function`)return f(e,Cd(t),n);if(t.$$typeof===M)return f(e,gu(e,t),n);Td(e,t)}return null}function p(e,t,n,r){var i=t===null?null:t.key;if(typeof n==`string`&&n!==``||typeof n==`number`||typeof n==`bigint`)return i===null?c(e,t,``+n,r):null;if(typeof n==`object`&&n){switch(n.$$typeof){case E:return n.key===i?l(e,t,n,r):null;case D:return n.key===i?u(e,t,n,r):null;case ne:return n=_d(n),p(e,t,n,r)}if(de(n)||ce(n))return i===null?d(e,t,n,r,null):null;if(typeof n.then==`function`)return p(e,t,Cd(n),r);if(n.$$typeof===M)return p(e,t,gu(e,n),r);Td(e,n)}return null}function m(e,t,n,r,i){if(typeof r==`string`&&r!==``||typeof r==`number`||typeof r==`bigint`)return e=e.get(n)||null,c(t,e,``+r,i);if(typeof r==`object`&&r){switch(r.$$typeof){case E:return e=e.get(r.key===null?n:r.key)||null,l(t,e,r,i);case D:return e=e.get(r.key===null?n:r.key)||null,u(t,e,r,i);case ne:return r=_d(r),m(e,t,n,r,i)}if(de(r)||ce(r))return e=e.get(n)||null,d(t,e,r,i,null);if(typeof r.then==`function`)return m(e,t,n,Cd(r),i);if(r.$$typeof===M)return m(e,t,n,gu(t,r),i);Td(t,r)}return null}function h(i,a,s,c){for(var l=null,u=null,d=a,h=a=0,g=null;d!==null&&h<s.length;h++){d.index>h?(g=d,d=null):g=d.sibling;var _=p(i,d,s[h],c);if(_===null){d===null&&(d=g);break}e&&d&&_.alternate===null&&t(i,d),a=o(_,a,h),u===null?l=_:u.sibling=_,u=_,d=g}if(h===s.length)return n(i,d),q&&hl(i,h),l;if(d===null){for(;h<s.length;h++)(d=f(i,s[h],c))!==null&&(a=o(d,a,h),u===null?l=d:u.sibling=d,u=d);return q&&hl(i,h),l}for(d=r(d);h<s.length;h++)(g=m(d,i,h,s[h],c))!==null&&(e&&(_=g.alternate)!==null&&d.delete(_.key===null?h:_.key),a=o(g,a,h),u===null?l=g:u.sibling=g,u=g);return e&&d.forEach(function(e){return t(i,e)}),q&&hl(i,h),l}function g(a,s,c,l){if(c==null)throw Error(i(151));for(var u=null,d=null,h=s,g=s=0,_=null,v=c.next();h!==null&&!v.done;g++,v=c.next()){h.index>g?(_=h,h=null):_=h.sibling;var y=p(a,h,v.value,l);if(y===null){h===null&&(h=_);break}e&&h&&y.alternate===null&&t(a,h),s=o(y,s,g),d===null?u=y:d.sibling=y,d=y,h=_}if(v.done)return n(a,h),q&&hl(a,g),u;if(h===null){for(;!v.done;g++,v=c.next())(v=f(a,v.value,l))!==null&&(s=o(v,s,g),d===null?u=v:d.sibling=v,d=v);return q&&hl(a,g),u}for(h=r(h);!v.done;g++,v=c.next())(v=m(h,a,g,v.value,l))!==null&&(e&&(_=v.alternate)!==null&&h.delete(_.key===null?g:_.key),s=o(v,s,g),d===null?u=v:d.sibling=v,d=v);return e&&h.forEach(function(e){return t(a,e)}),q&&hl(a,g),u}function _(e,r,o,c){if(typeof o==`object`&&o&&o.type===O&&o.key===null&&o.props.ref===void 0&&(o=o.props.children),typeof o==`object`&&o){switch(o.$$typeof){case E:e:{for(var l=o.key;r!==null;){if(r.key===l){if((l=o.type)===O){if(r.tag===7){n(e,r.sibling),c=a(r,o.props.children),wd(c,o),c.return=e,e=c;break e}}else if(r.elementType===l||typeof l==`object`&&l&&l.$$typeof===ne&&_d(l)===r.type){n(e,r.sibling),c=a(r,o.props),wd(c,o),c.return=e,e=c;break e}n(e,r);break}t(e,r),r=r.sibling}o.type===O?(c=el(o.props.children,e.mode,c,o.key),wd(c,o),c.return=e,e=c):(c=Ec(o.type,o.key,o.props,null,e.mode,c),wd(c,o),c.return=e,e=c)}return s(e);case D:e:{for(l=o.key;r!==null;){if(r.key===l){if(r.tag===4&&r.stateNode.containerInfo===o.containerInfo&&r.stateNode.implementation===o.implementation){n(e,r.sibling),c=a(r,o.children||[]),c.return=e,e=c;break e}n(e,r);break}t(e,r),r=r.sibling}c=rl(o,e.mode,c),c.return=e,e=c}return s(e);case ne:return o=_d(o),_(e,r,o,c)}if(de(o))return h(e,r,o,c);if(ce(o)){if(typeof(l=ce(o))!=`function`)throw Error(i(150));return o=l.call(o),g(e,r,o,c)}if(typeof o.then==`function`)return _(e,r,Cd(o),c);if(o.$$typeof===M)return _(e,r,gu(e,o),c);Td(e,o)}return typeof o==`string`&&o!==``||typeof o==`number`||typeof o==`bigint`?(o=``+o,r!==null&&r.tag===6?(n(e,r.sibling),c=a(r,o),c.return=e,e=c):(n(e,r),c=tl(o,e.mode,c),c.return=e,e=c),s(e)):n(e,r)}return function(e,t,n,r){try{Sd=0;var i=_(e,t,n,r);return xd=null,i}catch(t){if(t===dd||t===pd)throw t;var a=Sc(29,t,null,e.mode);return a.lanes=r,a.return=e,a}}}var ef=Ed(!0),tf=Ed(!1),nf=!1;function rf(e){e.updateQueue={baseState:e.memoizedState,firstBaseUpdate:null,lastBaseUpdate:null,shared:{pending:null,lanes:0,hiddenCallbacks:null},callbacks:null}}function af(e,t){e=e.updateQueue,t.updateQueue===e&&(t.updateQueue={baseState:e.baseState,firstBaseUpdate:e.firstBaseUpdate,lastBaseUpdate:e.lastBaseUpdate,shared:e.shared,callbacks:null})}function of(e){return{lane:e,tag:0,payload:null,callback:null,next:null}}function sf(e,t,n){var r=e.updateQueue;if(r===null)return null;if(r=r.shared,by&2){var i=r.pending;return i===null?t.next=t:(t.next=i.next,i.next=t),r.pending=t,t=yc(e),vc(e,null,n),t}return hc(e,r,t,n),yc(e)}function cf(e,t,n){if((t=t.updateQueue)!==null&&(t=t.shared,n&4194048)){var r=t.lanes;r&=e.pendingLanes,n|=r,t.lanes=n,dn(e,n)}}function lf(e,t){var n=e.updateQueue,r=e.alternate;if(r!==null&&(r=r.updateQueue,n===r)){var i=null,a=null;if((n=n.firstBaseUpdate)!==null){do{var o={lane:n.lane,tag:n.tag,payload:n.payload,callback:null,next:null};a===null?i=a=o:a=a.next=o,n=n.next}while(n!==null);a===null?i=a=t:a=a.next=t}else i=a=t;n={baseState:r.baseState,firstBaseUpdate:i,lastBaseUpdate:a,shared:r.shared,callbacks:r.callbacks},e.updateQueue=n}else(e=n.lastBaseUpdate)===null?n.firstBaseUpdate=t:e.next=t,n.lastBaseUpdate=t}var uf=!1;function df(){if(uf){var e=nd;if(e!==null)throw e}}function ff(e,t,n,r){uf=!1;var i=e.updateQueue;nf=!1;var a=i.firstBaseUpdate,o=i.lastBaseUpdate,s=i.shared.pending;if(s!==null){i.shared.pending=null;var c=s,l=c.next;c.next=null,o===null?a=l:o.next=l,o=c;var u=e.alternate;u!==null&&(u=u.updateQueue,(s=u.lastBaseUpdate)!==o&&(s===null?u.firstBaseUpdate=l:s.next=l,u.lastBaseUpdate=c))}if(a!==null){var d=i.baseState;o=0,u=l=c=null,s=a;do{var f=s.lane&-536870913,p=f!==s.lane;if(p?(Z&f)===f:(r&f)===f){f!==0&&f===td&&(uf=!0),u!==null&&(u=u.next={lane:0,tag:s.tag,payload:s.payload,callback:null,next:null});e:{var m=e,h=s;f=t;var g=n;switch(h.tag){case 1:if(typeof(m=h.payload)==`function`){d=m.call(g,d,f);break e}d=m;break e;case 3:m.flags=m.flags&-65537|128;case 0:if(m=h.payload,(f=typeof m==`function`?m.call(g,d,f):m)==null)break e;d=w({},d,f);break e;case 2:nf=!0}}(f=s.callback)!==null&&(e.flags|=64,p&&(e.flags|=8192),(p=i.callbacks)===null?i.callbacks=[f]:p.push(f))}else p={lane:f,tag:s.tag,payload:s.payload,callback:s.callback,next:null},u===null?(l=u=p,c=d):u=u.next=p,o|=f;if((s=s.next)===null){if((s=i.shared.pending)===null)break;p=s,s=p.next,p.next=null,i.lastBaseUpdate=p,i.shared.pending=null}}while(1);u===null&&(c=d),i.baseState=c,i.firstBaseUpdate=l,i.lastBaseUpdate=u,a===null&&(i.shared.lanes=0),n2|=o,e.lanes=o,e.memoizedState=d}}function pf(e,t){if(typeof e!=`function`)throw Error(i(191,e));e.call(t)}function mf(e,t){var n=e.callbacks;if(n!==null)for(e.callbacks=null,e=0;e<n.length;e++)pf(n[e],t)}var hf=me(null),gf=me(0);function _f(e,t){e=e2,z(gf,e),z(hf,t),e2=e|t.baseLanes}function vf(){z(gf,e2),z(hf,hf.current)}function yf(){e2=gf.current,he(hf),he(gf)}var bf=me(null),xf=null;function Sf(e){var t=e.alternate;z(ep,ep.current&1),z(bf,e),xf===null&&(t===null||hf.current!==null||t.memoizedState!==null)&&(xf=e)}function Cf(e){z(ep,ep.current),z(bf,e),xf===null&&(xf=e)}function wf(e){e.tag===22?(z(ep,ep.current),z(bf,e),xf===null&&(xf=e)):Tf()}function Tf(){z(ep,ep.current),z(bf,bf.current)}function Ef(e){he(bf),xf===e&&(xf=null),he(ep)}var ep=me(0);function tp(e,t){z(bf,bf.current),z(ep,t)}function np(e){he(ep),he(bf),xf===e&&(xf=null)}function rp(e){for(var t=e;t!==null;){if(t.tag===13){var n=t.memoizedState;if(n!==null&&((n=n.dehydrated)===null||E8(n)||ex(n)))return t}else if(t.tag===19&&t.memoizedProps.revealOrder!==`independent`){if(t.flags&128)return t}else if(t.child!==null){t.child.return=t,t=t.child;continue}if(t===e)break;for(;t.sibling===null;){if(t.return===null||t.return===e)return null;t=t.return}t.sibling.return=t.return,t=t.sibling}return null}var ip=0,J=null,ap=null,op=null,sp=!1,cp=!1,lp=!1,up=0,dp=0,fp=null,pp=0;function mp(){throw Error(i(321))}function hp(e,t){if(t===null)return!1;for(var n=0;n<t.length&&n<e.length;n++)if(!is(e[n],t[n]))return!1;return!0}function gp(e,t,n,r,i,a){return ip=a,J=t,t.memoizedState=null,t.updateQueue=null,t.lanes=0,I.H=e===null||e.memoizedState===null?og:sg,lp=!1,a=n(r,i),lp=!1,cp&&(a=vp(t,n,r,i)),_p(e),a}function _p(e){I.H=ag;var t=ap!==null&&ap.next!==null;if(ip=0,op=ap=J=null,sp=!1,dp=0,fp=null,t)throw Error(i(300));e===null||wg||(e=e.dependencies)!==null&&pu(e)&&(wg=!0)}function vp(e,t,n,r){J=e;var a=0;do{if(cp&&(fp=null),dp=0,cp=!1,25<=a)throw Error(i(301));if(a+=1,op=ap=null,e.updateQueue!=null){var o=e.updateQueue;o.lastEffect=null,o.events=null,o.stores=null,o.memoCache!=null&&(o.memoCache.index=0)}I.H=cg,o=t(n,r)}while(cp);return o}function yp(){var e=I.H,t=e.useState()[0];return t=typeof t.then==`function`?Ep(t):t,e=e.useState()[0],(ap===null?null:ap.memoizedState)!==e&&(J.flags|=1024),t}function bp(){var e=up!==0;return up=0,e}function xp(e,t,n){t.updateQueue=e.updateQueue,t.flags&=-2053,e.lanes&=~n}function Sp(e){if(sp){for(e=e.memoizedState;e!==null;){var t=e.queue;t!==null&&(t.pending=null),e=e.next}sp=!1}ip=0,op=ap=J=null,cp=!1,dp=up=0,fp=null}function Cp(){var e={memoizedState:null,baseState:null,baseQueue:null,queue:null,next:null};return op===null?J.memoizedState=op=e:op=op.next=e,op}function wp(){if(ap===null){var e=J.alternate;e=e===null?null:e.memoizedState}else e=ap.next;var t=op===null?J.memoizedState:op.next;if(t!==null)op=t,ap=e;else{if(e===null)throw J.alternate===null?Error(i(467)):Error(i(310));ap=e,e={memoizedState:ap.memoizedState,baseState:ap.baseState,baseQueue:ap.baseQueue,queue:ap.queue,next:null},op===null?J.memoizedState=op=e:op=op.next=e}return op}function Tp(){return{lastEffect:null,events:null,stores:null,memoCache:null}}function Ep(e){var t=dp;return dp+=1,fp===null&&(fp=[]),e=gd(fp,e,t),t=J,(op===null?t.memoizedState:op.next)===null&&(t=t.alternate,I.H=t===null||t.memoizedState===null?og:sg),e}function em(e){if(typeof e==`object`&&e){if(typeof e.then==`function`)return Ep(e);if(e.$$typeof===oe)return;if(e.$$typeof===M)return hu(e)}throw Error(i(438,String(e)))}function tm(e){var t=null,n=J.updateQueue;if(n!==null&&(t=n.memoCache),t==null){var r=J.alternate;r!==null&&(r=r.updateQueue)!==null&&(r=r.memoCache)!=null&&(t={data:r.data.map(function(e){return e.slice()}),index:0})}if(t??={data:[],index:0},n===null&&(n=Tp(),J.updateQueue=n),n.memoCache=t,(n=t.data[t.index])===void 0)for(n=t.data[t.index]=Array(e),r=0;r<e;r++)n[r]=ie;return t.index++,n}function nm(e,t){return typeof t==`function`?t(e):t}function rm(e){return im(wp(),ap,e)}function im(e,t,n){var r=e.queue;if(r===null)throw Error(i(311));r.lastRenderedReducer=n;var a=e.baseQueue,o=r.pending;if(o!==null){if(a!==null){var s=a.next;a.next=o.next,o.next=s}t.baseQueue=a=o,r.pending=null}if(o=e.baseState,a===null)e.memoizedState=o;else{t=a.next;var c=s=null,l=null,u=t,d=!1;do{var f=u.lane&-536870913;if(f===u.lane?(ip&f)===f:(Z&f)===f){var p=u.revertLane;if(p===0)l!==null&&(l=l.next={lane:0,revertLane:0,gesture:null,action:u.action,hasEagerState:u.hasEagerState,eagerState:u.eagerState,next:null}),f===td&&(d=!0);else if((ip&p)===p){u=u.next,p===td&&(d=!0);continue}else f={lane:0,revertLane:u.revertLane,gesture:null,action:u.action,hasEagerState:u.hasEagerState,eagerState:u.eagerState,next:null},l===null?(c=l=f,s=o):l=l.next=f,J.lanes|=p,n2|=p;f=u.action,lp&&n(o,f),o=u.hasEagerState?u.eagerState:n(o,f)}else p={lane:f,revertLane:u.revertLane,gesture:u.gesture,action:u.action,hasEagerState:u.hasEagerState,eagerState:u.eagerState,next:null},l===null?(c=l=p,s=o):l=l.next=p,J.lanes|=f,n2|=f;u=u.next}while(u!==null&&u!==t);if(l===null?s=o:l.next=c,!is(o,e.memoizedState)&&(wg=!0,d&&(n=nd)!==null))throw n;e.memoizedState=o,e.baseState=s,e.baseQueue=l,r.lastRenderedState=o}return a===null&&(r.lanes=0),[e.memoizedState,r.dispatch]}function am(e){var t=wp(),n=t.queue;if(n===null)throw Error(i(311));n.lastRenderedReducer=e;var r=n.dispatch,a=n.pending,o=t.memoizedState;if(a!==null){n.pending=null;var s=a=a.next;do o=e(o,s.action),s=s.next;while(s!==a);is(o,t.memoizedState)||(wg=!0),t.memoizedState=o,t.baseQueue===null&&(t.baseState=o),n.lastRenderedState=o}return[o,r]}function om(e,t,n){var r=J,a=wp(),o=q;if(o){if(n===void 0)throw Error(i(407));n=n()}else n=t();var s=!is((ap||a).memoizedState,n);if(s&&(a.memoizedState=n,wg=!0),a=a.queue,ih(lm.bind(null,r,a,e),[e]),e=a.getSnapshot!==t||s||op!==null&&!!(op.memoizedState.tag&1),Em(e?9:8,{destroy:void 0},cm.bind(null,r,a,n,t),null),e){if(r.flags|=2048,xy===null)throw Error(i(349));o||ip&127||sm(r,t,n)}return n}function sm(e,t,n){e.flags|=16384,e={getSnapshot:t,value:n},(t=J.updateQueue)===null?(t=Tp(),J.updateQueue=t,t.stores=[e]):(n=t.stores)===null?t.stores=[e]:n.push(e)}function cm(e,t,n,r){t.value=n,t.getSnapshot=r,um(t)&&dm(e)}function lm(e,t,n){return n(function(){um(t)&&dm(e)})}function um(e){var t=e.getSnapshot;e=e.value;try{var n=t();return!is(e,n)}catch{return!0}}function dm(e){var t=_c(e,2);t!==null&&n4(t,e,2)}function fm(e){var t=Cp();if(typeof e==`function`){var n=e;if(e=n(),lp){bt(!0);try{n()}finally{bt(!1)}}}return t.memoizedState=t.baseState=e,t.queue={pending:null,lanes:0,dispatch:null,lastRenderedReducer:nm,lastRenderedState:e},t}function pm(e,t,n,r){return e.baseState=n,im(e,ap,typeof r==`function`?r:nm)}function mm(e,t,n,r,a){if(ng(e))throw Error(i(485));if((e=t.action)!==null){var o={payload:a,action:e,next:null,isTransition:!0,status:`pending`,value:null,reason:null,listeners:[],then:function(e){o.listeners.push(e)}};I.T===null?o.isTransition=!1:n(!0),r(o),(n=t.pending)===null?(o.next=t.pending=o,hm(t,o)):(o.next=n.next,t.pending=n.next=o)}}function hm(e,t){var n=t.action,r=t.payload,i=e.state;if(t.isTransition){var a=I.T,o={};o.types=a===null?null:a.types,I.T=o;try{var s=n(i,r),c=I.S;c!==null&&c(o,s),gm(e,t,s)}catch(n){vm(e,t,n)}finally{a!==null&&o.types!==null&&(a.types=o.types),I.T=a}}else try{a=n(i,r),gm(e,t,a)}catch(n){vm(e,t,n)}}function gm(e,t,n){typeof n==`object`&&n&&typeof n.then==`function`?n.then(function(n){_m(e,t,n)},function(n){return vm(e,t,n)}):_m(e,t,n)}function _m(e,t,n){t.status=`fulfilled`,t.value=n,ym(t),e.state=n,(t=e.pending)!==null&&((n=t.next)===t?e.pending=null:(n=n.next,t.next=n,hm(e,n)))}function vm(e,t,n){var r=e.pending;if(e.pending=null,r!==null){r=r.next;do t.status=`rejected`,t.reason=n,ym(t),t=t.next;while(t!==r)}e.action=null}function ym(e){e=e.listeners;for(var t=0;t<e.length;t++)(0,e[t])()}function bm(e,t){return t}function xm(e,t){if(q){var n=xy.formState;if(n!==null){e:{var r=J;if(q){if(xl){t:{for(var i=xl,a=Cl;i.nodeType!==8;)if(!a||(i=nx(i.nextSibling))===null){i=null;break t}a=i.data,i=a===`F!`||a===`F`?i:null}if(i){xl=nx(i.nextSibling),r=i.data===`F!`;break e}}Tl(r)}r=!1}r&&(t=n[0])}}return n=Cp(),n.memoizedState=n.baseState=t,r={pending:null,lanes:0,dispatch:null,lastRenderedReducer:bm,lastRenderedState:t},n.queue=r,n=Eh.bind(null,J,r),r.dispatch=n,r=fm(!1),a=tg.bind(null,J,!1,r.queue),r=Cp(),i={state:t,dispatch:null,action:e,pending:null},r.queue=i,n=mm.bind(null,J,i,a,n),i.dispatch=n,r.memoizedState=e,[t,n,!1]}function Sm(e){return Cm(wp(),ap,e)}function Cm(e,t,n){if(t=im(e,t,bm)[0],e=rm(nm)[0],typeof t==`object`&&t&&typeof t.then==`function`)try{var r=Ep(t)}catch(e){throw e===dd?pd:e}else r=t;t=wp();var i=t.queue,a=i.dispatch;return n!==t.memoizedState&&(J.flags|=2048,Em(9,{destroy:void 0},wm.bind(null,i,n),null)),[r,a,e]}function wm(e,t){e.action=t}function Tm(e){var t=wp(),n=ap;if(n!==null)return Cm(t,n,e);wp(),t=t.memoizedState,n=wp();var r=n.queue.dispatch;return n.memoizedState=e,[t,r,!1]}function Em(e,t,n,r){return e={tag:e,create:n,deps:r,inst:t,next:null},(t=J.updateQueue)===null&&(t=Tp(),J.updateQueue=t),(n=t.lastEffect)===null?t.lastEffect=e.next=e:(r=n.next,n.next=e,e.next=r,t.lastEffect=e),e}function eh(){return wp().memoizedState}function th(e,t,n,r){var i=Cp();J.flags|=e,i.memoizedState=Em(1|t,{destroy:void 0},n,r===void 0?null:r)}function nh(e,t,n,r){var i=wp();r=r===void 0?null:r;var a=i.memoizedState.inst;ap!==null&&r!==null&&hp(r,ap.memoizedState.deps)?i.memoizedState=Em(t,a,n,r):(J.flags|=e,i.memoizedState=Em(1|t,a,n,r))}function rh(e,t){th(8390656,8,e,t)}function ih(e,t){nh(2048,8,e,t)}function ah(e){J.flags|=4;var t=J.updateQueue;if(t===null)t=Tp(),J.updateQueue=t,t.events=[e];else{var n=t.events;n===null?t.events=[e]:n.push(e)}}function oh(e){var t=wp().memoizedState;return ah({ref:t,nextImpl:e}),function(){if(by&2)throw Error(i(440));return t.impl.apply(void 0,arguments)}}function sh(e,t){return nh(4,2,e,t)}function ch(e,t){return nh(4,4,e,t)}function lh(e,t){if(typeof t==`function`){e=e();var n=t(e);return function(){typeof n==`function`?n():t(null)}}if(t!=null)return e=e(),t.current=e,function(){t.current=null}}function uh(e,t,n){n=n==null?null:n.concat([e]),nh(4,4,lh.bind(null,t,e),n)}function dh(){}function fh(e,t){var n=wp();t=t===void 0?null:t;var r=n.memoizedState;return t!==null&&hp(t,r[1])?r[0]:(n.memoizedState=[e,t],e)}function ph(e,t){var n=wp();t=t===void 0?null:t;var r=n.memoizedState;if(t!==null&&hp(t,r[1]))return r[0];if(r=e(),lp){bt(!0);try{e()}finally{bt(!1)}}return n.memoizedState=[r,t],r}function mh(e,t,n){return n===void 0||ip&0x40000000&&!(Z&261930)?e.memoizedState=t:(e.memoizedState=n,e=e4(),J.lanes|=e,n2|=e,n)}function hh(e,t,n,r){return is(n,t)?n:hf.current===null?!(ip&106)||ip&0x40000000&&!(Z&261930)?(wg=!0,e.memoizedState=n):(e=e4(),J.lanes|=e,n2|=e,t):(e=mh(e,n,r),is(e,t)||(wg=!0),e)}function gh(e,t,n,r,i){var a=L.p;L.p=a!==0&&8>a?a:8;var o=I.T,s={};s.types=o===null?null:o.types,I.T=s,tg(e,!1,t,n);try{var c=i(),l=I.S;l!==null&&l(s,c),typeof c==`object`&&c&&typeof c.then==`function`?eg(e,t,ad(c,r),E2(e)):eg(e,t,r,E2(e))}catch(n){eg(e,t,{then:function(){},status:`rejected`,reason:n},E2())}finally{L.p=a,o!==null&&s.types!==null&&(o.types=s.types),I.T=o}}function _h(){}function vh(e,t,n,r){if(e.tag!==5)throw Error(i(476));gh(e,yh(e).queue,t,fe,n===null?_h:function(){return bh(e),n(r)})}function yh(e){var t=e.memoizedState;if(t!==null)return t;t={memoizedState:fe,baseState:fe,baseQueue:null,queue:{pending:null,lanes:0,dispatch:null,lastRenderedReducer:nm,lastRenderedState:fe},next:null};var n={};return t.next={memoizedState:n,baseState:n,baseQueue:null,queue:{pending:null,lanes:0,dispatch:null,lastRenderedReducer:nm,lastRenderedState:n},next:null},e.memoizedState=t,(e=e.alternate)!==null&&(e.memoizedState=t),t}function bh(e){var t=yh(e);t.next===null&&(t=e.alternate.memoizedState),eg(e,t.next.queue,{},E2())}function xh(){return hu(_5)}function Sh(){return wp().memoizedState}function Ch(){return wp().memoizedState}function wh(e){for(var t=e.return;t!==null;){switch(t.tag){case 24:case 3:var n=E2();e=of(n);var r=sf(t,e,n);r!==null&&(n4(r,t,n),cf(r,t,n)),t={cache:Su()},e.payload=t;return}t=t.return}}function Th(e,t,n){var r=E2();n={lane:r,revertLane:0,gesture:null,action:n,hasEagerState:!1,eagerState:null,next:null},ng(e)?rg(t,n):(n=gc(e,t,n,r))!==null&&(n4(n,e,r),ig(n,t,r))}function Eh(e,t,n){eg(e,t,n,E2())}function eg(e,t,n,r){var i={lane:r,revertLane:0,gesture:null,action:n,hasEagerState:!1,eagerState:null,next:null};if(ng(e))rg(t,i);else{var a=e.alternate;if(e.lanes===0&&(a===null||a.lanes===0)&&(a=t.lastRenderedReducer)!==null)try{var o=t.lastRenderedState,s=a(o,n);if(i.hasEagerState=!0,i.eagerState=s,is(s,o))return hc(e,t,i,0),xy===null&&mc(),!1}catch{}if((n=gc(e,t,i,r))!==null)return n4(n,e,r),ig(n,t,r),!0}return!1}function tg(e,t,n,r){if(r={lane:2,revertLane:e6(),gesture:null,action:r,hasEagerState:!1,eagerState:null,next:null},ng(e)){if(t)throw Error(i(479))}else(t=gc(e,n,r,2))!==null&&n4(t,e,2)}function ng(e){var t=e.alternate;return e===J||t!==null&&t===J}function rg(e,t){cp=sp=!0;var n=e.pending;n===null?t.next=t:(t.next=n.next,n.next=t),e.pending=t}function ig(e,t,n){if(n&4194048){var r=t.lanes;r&=e.pendingLanes,n|=r,t.lanes=n,dn(e,n)}}var ag={readContext:hu,use:em,useCallback:mp,useContext:mp,useEffect:mp,useImperativeHandle:mp,useLayoutEffect:mp,useInsertionEffect:mp,useMemo:mp,useReducer:mp,useRef:mp,useState:mp,useDebugValue:mp,useDeferredValue:mp,useTransition:mp,useSyncExternalStore:mp,useId:mp,useHostTransitionStatus:mp,useFormState:mp,useActionState:mp,useOptimistic:mp,useMemoCache:mp,useCacheRefresh:mp,useEffectEvent:mp},og={readContext:hu,use:em,useCallback:function(e,t){return Cp().memoizedState=[e,t===void 0?null:t],e},useContext:hu,useEffect:rh,useImperativeHandle:function(e,t,n){n=n==null?null:n.concat([e]),th(4194308,4,lh.bind(null,t,e),n)},useLayoutEffect:function(e,t){return th(4194308,4,e,t)},useInsertionEffect:function(e,t){th(4,2,e,t)},useMemo:function(e,t){var n=Cp();t=t===void 0?null:t;var r=e();if(lp){bt(!0);try{e()}finally{bt(!1)}}return n.memoizedState=[r,t],r},useReducer:function(e,t,n){var r=Cp();if(n!==void 0){var i=n(t);if(lp){bt(!0);try{n(t)}finally{bt(!1)}}}else i=t;return r.memoizedState=r.baseState=i,e={pending:null,lanes:0,dispatch:null,lastRenderedReducer:e,lastRenderedState:i},r.queue=e,e=e.dispatch=Th.bind(null,J,e),[r.memoizedState,e]},useRef:function(e){var t=Cp();return e={current:e},t.memoizedState=e},useState:function(e){e=fm(e);var t=e.queue,n=Eh.bind(null,J,t);return t.dispatch=n,[e.memoizedState,n]},useDebugValue:dh,useDeferredValue:function(e,t){return mh(Cp(),e,t)},useTransition:function(){var e=fm(!1);return e=gh.bind(null,J,e.queue,!0,!1),Cp().memoizedState=e,[!1,e]},useSyncExternalStore:function(e,t,n){var r=J,a=Cp();if(q){if(n===void 0)throw Error(i(407));n=n()}else{if(n=t(),xy===null)throw Error(i(349));Z&127||sm(r,t,n)}a.memoizedState=n;var o={value:n,getSnapshot:t};return a.queue=o,rh(lm.bind(null,r,o,e),[e]),r.flags|=2048,Em(9,{destroy:void 0},cm.bind(null,r,o,n,t),null),n},useId:function(){var e=Cp(),t=xy.identifierPrefix;if(q){var n=ml,r=pl;n=(r&~(1<<32-xt(r)-1)).toString(32)+n,t=`_`+t+`R_`+n,n=up++,0<n&&(t+=`H`+n.toString(32)),t+=`_`}else n=pp++,t=`_`+t+`r_`+n.toString(32)+`_`;return e.memoizedState=t},useHostTransitionStatus:xh,useFormState:xm,useActionState:xm,useOptimistic:function(e){var t=Cp();t.memoizedState=t.baseState=e;var n={pending:null,lanes:0,dispatch:null,lastRenderedReducer:null,lastRenderedState:null};return t.queue=n,t=tg.bind(null,J,!0,n),n.dispatch=t,[e,t]},useMemoCache:tm,useCacheRefresh:function(){return Cp().memoizedState=wh.bind(null,J)},useEffectEvent:function(e){var t=Cp(),n={impl:e};return t.memoizedState=n,function(){if(by&2)throw Error(i(440));return n.impl.apply(void 0,arguments)}}},sg={readContext:hu,use:em,useCallback:fh,useContext:hu,useEffect:ih,useImperativeHandle:uh,useInsertionEffect:sh,useLayoutEffect:ch,useMemo:ph,useReducer:rm,useRef:eh,useState:function(){return rm(nm)},useDebugValue:dh,useDeferredValue:function(e,t){return hh(wp(),ap.memoizedState,e,t)},useTransition:function(){var e=rm(nm)[0],t=wp().memoizedState;return[typeof e==`boolean`?e:Ep(e),t]},useSyncExternalStore:om,useId:Sh,useHostTransitionStatus:xh,useFormState:Sm,useActionState:Sm,useOptimistic:function(e,t){return pm(wp(),ap,e,t)},useMemoCache:tm,useCacheRefresh:Ch,useEffectEvent:oh},cg={readContext:hu,use:em,useCallback:fh,useContext:hu,useEffect:ih,useImperativeHandle:uh,useInsertionEffect:sh,useLayoutEffect:ch,useMemo:ph,useReducer:am,useRef:eh,useState:function(){return am(nm)},useDebugValue:dh,useDeferredValue:function(e,t){var n=wp();return ap===null?mh(n,e,t):hh(n,ap.memoizedState,e,t)},useTransition:function(){var e=am(nm)[0],t=wp().memoizedState;return[typeof e==`boolean`?e:Ep(e),t]},useSyncExternalStore:om,useId:Sh,useHostTransitionStatus:xh,useFormState:Tm,useActionState:Tm,useOptimistic:function(e,t){var n=wp();return ap===null?(n.baseState=e,[e,n.queue.dispatch]):pm(n,ap,e,t)},useMemoCache:tm,useCacheRefresh:Ch,useEffectEvent:oh};function lg(e,t,n,r){t=e.memoizedState,n=n(r,t),n=n==null?t:w({},t,n),e.memoizedState=n,e.lanes===0&&(e.updateQueue.baseState=n)}var ug={enqueueSetState:function(e,t,n){e=e._reactInternals;var r=E2(),i=of(r);i.payload=t,n!=null&&(i.callback=n),(t=sf(e,i,r))!==null&&(n4(t,e,r),cf(t,e,r))},enqueueReplaceState:function(e,t,n){e=e._reactInternals;var r=E2(),i=of(r);i.tag=1,i.payload=t,n!=null&&(i.callback=n),(t=sf(e,i,r))!==null&&(n4(t,e,r),cf(t,e,r))},enqueueForceUpdate:function(e,t){e=e._reactInternals;var n=E2(),r=of(n);r.tag=2,t!=null&&(r.callback=t),(t=sf(e,r,n))!==null&&(n4(t,e,n),cf(t,e,n))}};function dg(e,t,n,r,i,a,o){return typeof(e=e.stateNode).shouldComponentUpdate==`function`?e.shouldComponentUpdate(r,a,o):t.prototype&&t.prototype.isPureReactComponent?!as(n,r)||!as(i,a):!0}function fg(e,t,n,r){e=t.state,typeof t.componentWillReceiveProps==`function`&&t.componentWillReceiveProps(n,r),typeof t.UNSAFE_componentWillReceiveProps==`function`&&t.UNSAFE_componentWillReceiveProps(n,r),t.state!==e&&ug.enqueueReplaceState(t,t.state,null)}function pg(e,t){var n=t;if(`ref`in t)for(var r in n={},t)r!==`ref`&&(n[r]=t[r]);if(e=e.defaultProps)for(var i in n===t&&(n=w({},n)),e)n[i]===void 0&&(n[i]=e[i]);return n}function mg(e){uc(e)}function hg(e){console.error(e)}function gg(e){uc(e)}function _g(e,t){try{(0,e.onUncaughtError)(t.value,{componentStack:t.stack})}catch(e){setTimeout(function(){throw e})}}function vg(e,t,n){try{(0,e.onCaughtError)(n.value,{componentStack:n.stack,errorBoundary:t.tag===1?t.stateNode:null})}catch(e){setTimeout(function(){throw e})}}function yg(e,t,n){return n=of(n),n.tag=3,n.payload={element:null},n.callback=function(){_g(e,t)},n}function bg(e){return e=of(e),e.tag=3,e}function xg(e,t,n,r){var i=n.type.getDerivedStateFromError;if(typeof i==`function`){var a=r.value;e.payload=function(){return i(a)},e.callback=function(){vg(t,n,r)}}var o=n.stateNode;o!==null&&typeof o.componentDidCatch==`function`&&(e.callback=function(){vg(t,n,r),typeof i!=`function`&&(m2===null?m2=new Set([this]):m2.add(this));var e=r.stack;this.componentDidCatch(r.value,{componentStack:e===null?``:e})})}function Sg(e,t,n,r,a){if(n.flags|=32768,typeof r==`object`&&r&&typeof r.then==`function`){if((t=n.alternate)!==null&&fu(t,n,a,!0),(n=bf.current)!==null){switch(n.tag){case 31:case 13:case 19:return xf===null?m4():n.alternate===null&&t2===0&&(t2=3),n.flags&=-257,n.flags|=65536,n.lanes=a,r===md?n.flags|=16384:((t=n.updateQueue)===null?n.updateQueue=new Set([r]):t.add(r),l3(e,r,a)),!1;case 22:return n.flags|=65536,r===md?n.flags|=16384:((t=n.updateQueue)===null?(t={transitions:null,markerInstances:null,retryQueue:new Set([r])},n.updateQueue=t):(n=t.retryQueue)===null?t.retryQueue=new Set([r]):n.add(r),l3(e,r,a)),!1}throw Error(i(435,n.tag))}return l3(e,r,a),m4(),!1}if(q)return(t=bf.current)===null?(r!==wl&&(t=Error(i(423),{cause:r}),iu(al(t,n))),e=e.current.alternate,e.flags|=65536,a&=-a,e.lanes|=a,r=al(r,n),a=yg(e.stateNode,r,a),lf(e,a),t2!==4&&(t2=2)):(!(t.flags&65536)&&(t.flags|=256),t.flags|=65536,t.lanes=a,r!==wl&&(e=Error(i(422),{cause:r}),iu(al(e,n)))),!1;var o=Error(i(520),{cause:r});if(o=al(o,n),s2===null?s2=[o]:s2.push(o),t2!==4&&(t2=2),t===null)return!0;r=al(r,n),n=t;do{switch(n.tag){case 3:return n.flags|=65536,e=a&-a,n.lanes|=e,e=yg(n.stateNode,r,e),lf(n,e),!1;case 1:if(t=n.type,o=n.stateNode,!(n.flags&128)&&(typeof t.getDerivedStateFromError==`function`||o!==null&&typeof o.componentDidCatch==`function`&&(m2===null||!m2.has(o))))return n.flags|=65536,a&=-a,n.lanes|=a,a=bg(a),xg(a,e,n,r),lf(n,a),!1;break;case 22:if(n.memoizedState!==null)return n.flags|=65536,!1}n=n.return}while(n!==null);return!1}var Cg=Error(i(461)),wg=!1;function Tg(e,t,n,r){t.child=e===null?tf(t,null,n,r):ef(t,e.child,n,r)}function Eg(e,t,n,r,i){n=n.render;var a=t.ref;if(`ref`in r){var o={};for(var s in r)s!==`ref`&&(o[s]=r[s])}else o=r;return mu(t),r=gp(e,t,n,o,a,i),s=bp(),e!==null&&!wg?(xp(e,t,i),e1(e,t,i)):(q&&s&&_l(t),t.flags|=1,Tg(e,t,r,i),t.child)}function e_(e,t,n,r,i){if(e===null){var a=n.type;return typeof a==`function`&&!Cc(a)&&a.defaultProps===void 0&&n.compare===null?(t.tag=15,t.type=a,t_(e,t,a,r,i)):(e=Ec(n.type,null,r,t,t.mode,i),e.ref=t.ref,e.return=t,t.child=e)}if(a=e.child,!t1(e,i)){var o=a.memoizedProps;if(n=n.compare,n=n===null?as:n,n(o,r)&&e.ref===t.ref)return e1(e,t,i)}return t.flags|=1,e=wc(a,r),e.ref=t.ref,e.return=t,t.child=e}function t_(e,t,n,r,i){if(e!==null){var a=e.memoizedProps;if(as(a,r)&&e.ref===t.ref){if(wg=!1,t.pendingProps=r=a,t1(e,i))e.flags&131072&&(wg=!0);else return t.lanes=e.lanes,e1(e,t,i)}}return l_(e,t,n,r,i)}function n_(e,t,n,r){var i=r.children,a=e===null?null:e.memoizedState;if(e===null&&t.stateNode===null&&(t.stateNode={_visibility:1,_pendingMarkers:null,_retryCache:null,_transitions:null}),r.mode===`hidden`){if(t.flags&128){if(a=a===null?n:a.baseLanes|n,e!==null){for(r=t.child=e.child,i=0;r!==null;)i=i|r.lanes|r.childLanes,r=r.sibling;r=i&~a}else r=0,t.child=null;return i_(e,t,a,n,r)}if(n&536870912)t.memoizedState={baseLanes:0,cachePool:null},e!==null&&ld(t,a===null?null:a.cachePool),a===null?vf():_f(t,a),wf(t);else return r=t.lanes=536870912,i_(e,t,a===null?n:a.baseLanes|n,n,r)}else a===null?(e!==null&&ld(t,null),vf(),Tf()):(ld(t,a.cachePool),_f(t,a),Tf(),t.memoizedState=null);return Tg(e,t,i,n),t.child}function r_(e,t){return e!==null&&e.tag===22||t.stateNode!==null||(t.stateNode={_visibility:1,_pendingMarkers:null,_retryCache:null,_transitions:null}),t.sibling}function i_(e,t,n,r,i){var a=cd();return a=a===null?null:{parent:xu._currentValue,pool:a},t.memoizedState={baseLanes:n,cachePool:a},e!==null&&ld(t,null),vf(),wf(t),e!==null&&fu(e,t,r,!0),t.childLanes=i,null}function a_(e,t){return t=v_({mode:t.mode,children:t.children},e.mode),t.ref=e.ref,e.child=t,t.return=e,t}function o_(e,t,n){return ef(t,e.child,null,n),e=a_(t,t.pendingProps),e.flags|=2,Ef(t),t.memoizedState=null,e}function s_(e,t,n){var r=t.pendingProps,a=!!(t.flags&128);if(t.flags&=-129,e===null){if(q){if(r.mode===`hidden`)return e=a_(t,r),t.lanes=536870912,e.memoizedState={baseLanes:0,cachePool:null},r_(null,e);if(Cf(t),(e=xl)?(e=T8(e,Cl),(e=e!==null&&e.data===`&`?e:null)!==null&&(t.memoizedState={dehydrated:e,treeContext:fl===null?null:{id:pl,overflow:ml},retryLane:536870912,hydrationErrors:null},n=nl(e),n.return=t,t.child=n,bl=t,xl=null)):e=null,e===null)throw Tl(t);return t.lanes=536870912,null}return a_(t,r)}var o=e.memoizedState;if(o!==null){var s=o.dehydrated;if(Cf(t),a){if(t.flags&256)t.flags&=-257,t=o_(e,t,n);else if(t.memoizedState!==null)t.child=e.child,t.flags|=128,t=null;else throw Error(i(558))}else if(wg||fu(e,t,n,!1),a=(n&e.childLanes)!==0,wg||a){if(hf.current===null){if((r=xy)!==null&&(s=fn(r,n))!==0&&s!==o.retryLane)throw o.retryLane=s,_c(e,s),n4(r,e,s),Cg;m4()}t=o_(e,t,n)}else e=o.treeContext,xl=nx(s.nextSibling),bl=t,q=!0,Sl=null,Cl=!1,e!==null&&yl(t,e),t=a_(t,r),t.flags|=0x8001000;return t}return e=wc(e.child,{mode:r.mode,children:r.children}),e.ref=t.ref,t.child=e,e.return=t,e}function c_(e,t){var n=t.ref;if(n===null)e!==null&&e.ref!==null&&(t.flags|=4194816);else{if(typeof n!=`function`&&typeof n!=`object`)throw Error(i(284));(e===null||e.ref!==n)&&(t.flags|=4194816)}}function l_(e,t,n,r,i){return mu(t),n=gp(e,t,n,r,void 0,i),r=bp(),e!==null&&!wg?(xp(e,t,i),e1(e,t,i)):(q&&r&&_l(t),t.flags|=1,Tg(e,t,n,i),t.child)}function u_(e,t,n,r,i,a){return mu(t),t.updateQueue=null,n=vp(t,r,n,i),_p(e),r=bp(),e!==null&&!wg?(xp(e,t,a),e1(e,t,a)):(q&&r&&_l(t),t.flags|=1,Tg(e,t,n,a),t.child)}function d_(e,t,n,r,i){if(mu(t),t.stateNode===null){var a=bc,o=n.contextType;typeof o==`object`&&o&&(a=hu(o)),a=new n(r,a),t.memoizedState=a.state!==null&&a.state!==void 0?a.state:null,a.updater=ug,t.stateNode=a,a._reactInternals=t,a=t.stateNode,a.props=r,a.state=t.memoizedState,a.refs={},rf(t),o=n.contextType,a.context=typeof o==`object`&&o?hu(o):bc,a.state=t.memoizedState,typeof(o=n.getDerivedStateFromProps)==`function`&&(lg(t,n,o,r),a.state=t.memoizedState),typeof n.getDerivedStateFromProps==`function`||typeof a.getSnapshotBeforeUpdate==`function`||typeof a.UNSAFE_componentWillMount!=`function`&&typeof a.componentWillMount!=`function`||(o=a.state,typeof a.componentWillMount==`function`&&a.componentWillMount(),typeof a.UNSAFE_componentWillMount==`function`&&a.UNSAFE_componentWillMount(),o!==a.state&&ug.enqueueReplaceState(a,a.state,null),ff(t,r,a,i),df(),a.state=t.memoizedState),typeof a.componentDidMount==`function`&&(t.flags|=4194308),r=!0}else if(e===null){a=t.stateNode;var s=t.memoizedProps,c=pg(n,s);a.props=c;var l=a.context,u=n.contextType;o=bc,typeof u==`object`&&u&&(o=hu(u));var d=n.getDerivedStateFromProps;u=typeof d==`function`||typeof a.getSnapshotBeforeUpdate==`function`,s=t.pendingProps!==s,u||typeof a.UNSAFE_componentWillReceiveProps!=`function`&&typeof a.componentWillReceiveProps!=`function`||(s||l!==o)&&fg(t,a,r,o),nf=!1;var f=t.memoizedState;a.state=f,ff(t,r,a,i),df(),l=t.memoizedState,s||f!==l||nf?(typeof d==`function`&&(lg(t,n,d,r),l=t.memoizedState),(c=nf||dg(t,n,c,r,f,l,o))?(u||typeof a.UNSAFE_componentWillMount!=`function`&&typeof a.componentWillMount!=`function`||(typeof a.componentWillMount==`function`&&a.componentWillMount(),typeof a.UNSAFE_componentWillMount==`function`&&a.UNSAFE_componentWillMount()),typeof a.componentDidMount==`function`&&(t.flags|=4194308)):(typeof a.componentDidMount==`function`&&(t.flags|=4194308),t.memoizedProps=r,t.memoizedState=l),a.props=r,a.state=l,a.context=o,r=c):(typeof a.componentDidMount==`function`&&(t.flags|=4194308),r=!1)}else{a=t.stateNode,af(e,t),o=t.memoizedProps,u=pg(n,o),a.props=u,d=t.pendingProps,f=a.context,l=n.contextType,c=bc,typeof l==`object`&&l&&(c=hu(l)),s=n.getDerivedStateFromProps,(l=typeof s==`function`||typeof a.getSnapshotBeforeUpdate==`function`)||typeof a.UNSAFE_componentWillReceiveProps!=`function`&&typeof a.componentWillReceiveProps!=`function`||(o!==d||f!==c)&&fg(t,a,r,c),nf=!1,f=t.memoizedState,a.state=f,ff(t,r,a,i),df();var p=t.memoizedState;o!==d||f!==p||nf||e!==null&&e.dependencies!==null&&pu(e.dependencies)?(typeof s==`function`&&(lg(t,n,s,r),p=t.memoizedState),(u=nf||dg(t,n,u,r,f,p,c)||e!==null&&e.dependencies!==null&&pu(e.dependencies))?(l||typeof a.UNSAFE_componentWillUpdate!=`function`&&typeof a.componentWillUpdate!=`function`||(typeof a.componentWillUpdate==`function`&&a.componentWillUpdate(r,p,c),typeof a.UNSAFE_componentWillUpdate==`function`&&a.UNSAFE_componentWillUpdate(r,p,c)),typeof a.componentDidUpdate==`function`&&(t.flags|=4),typeof a.getSnapshotBeforeUpdate==`function`&&(t.flags|=1024)):(typeof a.componentDidUpdate!=`function`||o===e.memoizedProps&&f===e.memoizedState||(t.flags|=4),typeof a.getSnapshotBeforeUpdate!=`function`||o===e.memoizedProps&&f===e.memoizedState||(t.flags|=1024),t.memoizedProps=r,t.memoizedState=p),a.props=r,a.state=p,a.context=c,r=u):(typeof a.componentDidUpdate!=`function`||o===e.memoizedProps&&f===e.memoizedState||(t.flags|=4),typeof a.getSnapshotBeforeUpdate!=`function`||o===e.memoizedProps&&f===e.memoizedState||(t.flags|=1024),r=!1)}return a=r,c_(e,t),r=!!(t.flags&128),a||r?(a=t.stateNode,n=r&&typeof n.getDerivedStateFromError!=`function`?null:a.render(),t.flags|=1,e!==null&&r?(t.child=ef(t,e.child,null,i),t.child=ef(t,null,n,i)):Tg(e,t,n,i),t.memoizedState=a.state,e=t.child):e=e1(e,t,i),e}function f_(e,t,n,r){return nu(),t.flags|=256,Tg(e,t,n,r),t.child}var p_={dehydrated:null,treeContext:null,retryLane:0,hydrationErrors:null};function m_(e){return{baseLanes:e,cachePool:ud()}}function h_(e,t,n){return e=e===null?0:e.childLanes&~n,t&&(e|=a2),e}function g_(e,t,n){var r=t.pendingProps,i=!1,a=!!(t.flags&128),o;if((o=a)||(o=e!==null&&e.memoizedState===null?!1:!!(ep.current&2)),o&&(i=!0,t.flags&=-129),o=!!(t.flags&32),t.flags&=-33,e===null){if(q){if(i?Sf(t):Tf(),(e=xl)?(e=T8(e,Cl),(e=e!==null&&e.data!==`&`?e:null)!==null&&(t.memoizedState={dehydrated:e,treeContext:fl===null?null:{id:pl,overflow:ml},retryLane:536870912,hydrationErrors:null},n=nl(e),n.return=t,t.child=n,bl=t,xl=null)):e=null,e===null)throw Tl(t);return t.lanes=ex(e)?32:536870912,null}return a=r.children,r=r.fallback,i?(Tf(),i=t.mode,a=v_({mode:`hidden`,children:a},i),r=el(r,i,n,null),a.return=t,r.return=t,a.sibling=r,t.child=a,r=t.child,r.memoizedState=m_(n),r.childLanes=h_(e,o,n),t.memoizedState=p_,r_(null,r)):(Sf(t),__(t,a))}var s=e.memoizedState;if(s!==null){var c=s.dehydrated;if(c!==null)return b_(e,t,a,o,r,c,s,n)}return i?(Tf(),i=r.fallback,a=t.mode,s=e.child,c=s.sibling,r=wc(s,{mode:`hidden`,children:r.children}),r.subtreeFlags=s.subtreeFlags&0x47f00000,c===null?(i=el(i,a,n,null),i.flags|=2):i=wc(c,i),i.return=t,r.return=t,r.sibling=i,t.child=r,r_(null,r),r=t.child,(i=e.child.memoizedState)===null?i=m_(n):((a=i.cachePool)===null?a=ud():(s=xu._currentValue,a=a.parent===s?a:{parent:s,pool:s}),i={baseLanes:i.baseLanes|n,cachePool:a}),r.memoizedState=i,r.childLanes=h_(e,o,n),t.memoizedState=p_,r_(e.child,r)):(Sf(t),n=e.child,e=n.sibling,n=wc(n,{mode:`visible`,children:r.children}),n.return=t,n.sibling=null,e!==null&&((o=t.deletions)===null?(t.deletions=[e],t.flags|=16):o.push(e)),t.child=n,t.memoizedState=null,n)}function __(e,t){return t=v_({mode:`visible`,children:t},e.mode),t.return=e,e.child=t}function v_(e,t){return e=Sc(22,e,null,t),e.lanes=0,e}function y_(e,t,n){return ef(t,e.child,null,n),e=__(t,t.pendingProps.children),e.flags|=2,t.memoizedState=null,e}function b_(e,t,n,r,a,o,s,c){if(n)return t.flags&256?(Sf(t),t.flags&=-257,y_(e,t,c)):t.memoizedState===null?(Tf(),o=a.fallback,s=t.mode,a=v_({mode:`visible`,children:a.children},s),o=el(o,s,c,null),o.flags|=2,a.return=t,o.return=t,a.sibling=o,t.child=a,ef(t,e.child,null,c),a=t.child,a.memoizedState=m_(c),a.childLanes=h_(e,r,c),t.memoizedState=p_,r_(null,a)):(Tf(),t.child=e.child,t.flags|=128,null);if(Sf(t),ex(o)){if(r=o.nextSibling&&o.nextSibling.dataset)var l=r.dgst;return(r=l)!==``&&(a=Error(i(419)),a.stack=``,a.digest=r,iu({value:a,source:null,stack:null})),y_(e,t,c)}if(wg||fu(e,t,c,!1),r=(c&e.childLanes)!==0,wg||r){if(hf.current!==null)return y_(e,t,c);if((r=xy)!==null&&(a=fn(r,c))!==0&&a!==s.retryLane)throw s.retryLane=a,_c(e,a),n4(r,e,a),Cg;return E8(o)||m4(),y_(e,t,c)}return E8(o)?(t.flags|=192,t.child=e.child,null):(e=s.treeContext,xl=nx(o.nextSibling),bl=t,q=!0,Sl=null,Cl=!1,e!==null&&yl(t,e),t=__(t,a.children),t.flags|=0x8001000,t)}function x_(e,t,n){e.lanes|=t;var r=e.alternate;r!==null&&(r.lanes|=t),uu(e.return,t,n)}function S_(e){for(var t=null;e!==null;){var n=e.alternate;n!==null&&rp(n)===null&&(t=e),e=e.sibling}return t}function C_(e,t,n,r,i,a){var o=e.memoizedState;o===null?e.memoizedState={isBackwards:t,rendering:null,renderingStartTime:0,last:r,tail:n,tailMode:i,treeForkCount:a}:(o.isBackwards=t,o.rendering=null,o.renderingStartTime=0,o.last=r,o.tail=n,o.tailMode=i,o.treeForkCount=a)}function w_(e){var t=e.child;for(e.child=null;t!==null;){var n=t.sibling;t.sibling=e.child,e.child=t,t=n}}function T_(e,t,n){var r=t.pendingProps,i=r.revealOrder,a=r.tail;r=r.children;var o=ep.current;if(t.flags&128)return tp(t,o),null;var s=!!(o&2);if(s?(o=o&1|2,t.flags|=128):o&=1,tp(t,o),i===`backwards`&&e!==null?(w_(e),Tg(e,t,r,n),w_(e)):Tg(e,t,r,n),r=q?ll:0,!s&&e!==null&&e.flags&128)e:for(e=t.child;e!==null;){if(e.tag===13)e.memoizedState!==null&&x_(e,n,t);else if(e.tag===19)x_(e,n,t);else if(e.child!==null){e.child.return=e,e=e.child;continue}if(e===t)break;for(;e.sibling===null;){if(e.return===null||e.return===t)break e;e=e.return}e.sibling.return=e.return,e=e.sibling}switch(i){case`backwards`:(n=S_(t.child))===null?(i=t.child,t.child=null):(i=n.sibling,n.sibling=null,w_(t)),C_(t,!0,i,null,a,r);break;case`unstable_legacy-backwards`:for(n=null,i=t.child,t.child=null;i!==null;){if((e=i.alternate)!==null&&rp(e)===null){t.child=i;break}e=i.sibling,i.sibling=n,n=i,i=e}C_(t,!0,n,null,a,r);break;case`together`:C_(t,!1,null,null,void 0,r);break;case`independent`:t.memoizedState=null;break;default:(n=S_(t.child))===null?(i=t.child,t.child=null):(i=n.sibling,n.sibling=null),C_(t,!1,i,n,a,r)}return t.child}function E_(e,t,n){var r=t.pendingProps;return cu(t,t.type,r.value),Tg(e,t,r.children,n),t.child}function e1(e,t,n){if(e!==null&&(t.dependencies=e.dependencies),n2|=t.lanes,(n&t.childLanes)===0){if(e!==null){if(fu(e,t,n,!1),(n&t.childLanes)===0)return null}else return null}if(e!==null&&t.child!==e.child)throw Error(i(153));if(t.child!==null){for(e=t.child,n=wc(e,e.pendingProps),t.child=n,n.return=t;e.sibling!==null;)e=e.sibling,n=n.sibling=wc(e,e.pendingProps),n.return=t;n.sibling=null}return t.child}function t1(e,t){return(e.lanes&t)!==0||!!((e=e.dependencies)!==null&&pu(e))}function n1(e,t,n){switch(t.tag){case 3:be(t,t.stateNode.containerInfo),cu(t,xu,e.memoizedState.cache),nu();break;case 27:case 5:Se(t);break;case 4:be(t,t.stateNode.containerInfo);break;case 10:cu(t,t.type,t.memoizedProps.value);break;case 31:if(t.memoizedState!==null)return t.flags|=128,Cf(t),null;break;case 13:var r=t.memoizedState;if(r!==null){if(r.dehydrated!==null)return Sf(t),t.flags|=128,null;r=fu(e,t,n,!1);var i=t.child.childLanes;return r||(n&i)!==0?g_(e,t,n):(Sf(t),(e=e1(e,t,n))===null?null:e.sibling)}Sf(t);break;case 19:if(t.flags&128)return T_(e,t,n);if(i=!!(e.flags&128),r=(n&t.childLanes)!==0,r||=(fu(e,t,n,!1),(n&t.childLanes)!==0),i){if(r)return T_(e,t,n);t.flags|=128}if((i=t.memoizedState)!==null&&(i.rendering=null,i.tail=null,i.lastEffect=null),tp(t,ep.current),r)break;return null;case 22:return t.lanes=0,n_(e,t,n,t.pendingProps);case 24:cu(t,xu,e.memoizedState.cache)}return e1(e,t,n)}function r1(e,t,n){if(e!==null){if(e.memoizedProps!==t.pendingProps)wg=!0;else{if(!t1(e,n)&&!(t.flags&128))return wg=!1,n1(e,t,n);wg=!!(e.flags&131072)}}else wg=!1,q&&t.flags&1048576&&gl(t,ll,t.index);switch(t.lanes=0,t.tag){case 16:e:{var r=t.pendingProps;if(e=_d(t.elementType),t.type=e,typeof e==`function`)Cc(e)?(r=pg(e,r),t.tag=1,t=d_(null,t,e,r,n)):(t.tag=0,t=l_(null,t,e,r,n));else{if(e!=null){var a=e.$$typeof;if(a===N){t.tag=11,t=Eg(null,t,e,r,n);break e}if(a===te){t.tag=14,t=e_(null,t,e,r,n);break e}if(a===M){t.tag=10,t.type=e,t=E_(null,t,n);break e}}throw t=ue(e)||e,Error(i(306,t,``))}}return t;case 0:return l_(e,t,t.type,t.pendingProps,n);case 1:return r=t.type,a=pg(r,t.pendingProps),d_(e,t,r,a,n);case 3:e:{if(be(t,t.stateNode.containerInfo),e===null)throw Error(i(387));r=t.pendingProps;var o=t.memoizedState;a=o.element,af(e,t),ff(t,r,null,n);var s=t.memoizedState;if(r=s.cache,cu(t,xu,r),r!==o.cache&&du(t,[xu],n,!0),df(),r=s.element,o.isDehydrated){if(o={element:r,isDehydrated:!1,cache:s.cache},t.updateQueue.baseState=o,t.memoizedState=o,t.flags&256){t=f_(e,t,r,n);break e}if(r!==a){a=al(Error(i(424)),t),iu(a),t=f_(e,t,r,n);break e}for(e=(e=t.stateNode.containerInfo).nodeType===9?e.body:e.nodeName===`HTML`?e.ownerDocument.body:e,xl=nx(e.firstChild),bl=t,q=!0,Sl=null,Cl=!0,n=tf(t,null,r,n),t.child=n;n;)n.flags=n.flags&-3|0x8001000,n=n.sibling}else{if(nu(),r===a){t=e1(e,t,n);break e}Tg(e,t,r,n)}t=t.child}return t;case 26:return c_(e,t),e===null?(n=gx(t.type,null,t.pendingProps,null))?t.memoizedState=n:q||(t.stateNode=ob(t.type,t.pendingProps,ve.current,t)):t.memoizedState=gx(t.type,e.memoizedProps,t.pendingProps,e.memoizedState),null;case 27:return Se(t),e===null&&q&&(r=t.stateNode=sx(t.type,t.pendingProps,ve.current),bl=t,Cl=!0,a=xl,hb(t.type)?(rx=a,xl=nx(r.firstChild)):xl=a),Tg(e,t,t.pendingProps.children,n),c_(e,t),e===null&&(t.flags|=4194304),t.child;case 5:return e===null&&q&&((a=r=xl)&&((r=C8(r,t.type,t.pendingProps,Cl))===null?a=!1:(t.stateNode=r,bl=t,xl=nx(r.firstChild),Cl=!1,a=!0)),a||Tl(t)),Se(t),a=t.type,o=t.pendingProps,s=e===null?null:e.memoizedProps,r=o.children,sb(a,o)?r=null:s!==null&&sb(a,s)&&(t.flags|=32),t.memoizedState!==null&&(a=gp(e,t,yp,null,null,n),_5._currentValue=a),c_(e,t),Tg(e,t,r,n),t.child;case 6:return e===null&&q&&((e=n=xl)&&((n=w8(n,t.pendingProps,Cl))===null?e=!1:(t.stateNode=n,bl=t,xl=null,e=!0)),e||Tl(t)),null;case 13:return g_(e,t,n);case 4:return be(t,t.stateNode.containerInfo),r=t.pendingProps,e===null?t.child=ef(t,null,r,n):Tg(e,t,r,n),t.child;case 11:return Eg(e,t,t.type,t.pendingProps,n);case 7:return r=t.pendingProps,c_(e,t),Tg(e,t,r,n),t.child;case 8:case 12:return Tg(e,t,t.pendingProps.children,n),t.child;case 10:return E_(e,t,n);case 9:return a=t.type._context,r=t.pendingProps.children,mu(t),a=hu(a),r=r(a),t.flags|=1,Tg(e,t,r,n),t.child;case 14:return e_(e,t,t.type,t.pendingProps,n);case 15:return t_(e,t,t.type,t.pendingProps,n);case 19:return T_(e,t,n);case 31:return s_(e,t,n);case 22:return n_(e,t,n,t.pendingProps);case 24:return mu(t),r=hu(xu),e===null?((a=cd())===null&&(a=xy,o=Su(),a.pooledCache=o,o.refCount++,o!==null&&(a.pooledCacheLanes|=n),a=o),t.memoizedState={parent:r,cache:a},rf(t),cu(t,xu,a)):((e.lanes&n)!==0&&(af(e,t),ff(t,null,null,n),df()),a=e.memoizedState,o=t.memoizedState,a.parent===r?(r=o.cache,cu(t,xu,r),r!==a.cache&&du(t,[xu],n,!0)):(a={parent:r,cache:r},t.memoizedState=a,t.lanes===0&&(t.memoizedState=t.updateQueue.baseState=a),cu(t,xu,r))),Tg(e,t,t.pendingProps.children,n),t.child;case 30:return t.stateNode===null&&(t.stateNode={autoName:null,paired:null,clones:null,ref:null}),(r=t.pendingProps).name!=null&&r.name!==`auto`?t.flags|=e===null?18882560:18874368:q&&_l(t),e!==null&&e.memoizedProps.name!==r.name?t.flags|=4194816:c_(e,t),Tg(e,t,r.children,n),t.child;case 29:throw t.pendingProps}throw Error(i(156,t.tag))}function i1(e){e.flags|=4}function a1(e,t,n,r,i){var a;if((a=!!(e.mode&32))&&(a=n===null?i5(t,r):i5(t,r)&&(r.src!==n.src||r.srcSet!==n.srcSet)),a){if(e.flags|=16777216,(i&335544128)===i){if(e.stateNode.complete)e.flags|=8192;else if(d4())e.flags|=8192;else throw vd=md,fd}}else e.flags&=-16777217}function o1(e,t){if(t.type!==`stylesheet`||t.state.loading&4)e.flags&=-16777217;else if(e.flags|=16777216,!a5(t)){if(d4())e.flags|=8192;else throw vd=md,fd}}function s1(e,t){t!==null&&(e.flags|=4),e.flags&16384&&(t=e.tag===22?536870912:on(),e.lanes|=t,o2|=t)}function c1(e,t){if(!q)switch(e.tailMode){case`visible`:break;case`collapsed`:for(var n=e.tail,r=null;n!==null;)n.alternate!==null&&(r=n),n=n.sibling;r===null?t||e.tail===null?e.tail=null:e.tail.sibling=null:r.sibling=null;break;default:for(t=e.tail,n=null;t!==null;)t.alternate!==null&&(n=t),t=t.sibling;n===null?e.tail=null:n.sibling=null}}function l1(e){var t=e.alternate!==null&&e.alternate.child===e.child,n=0,r=0;if(t)for(var i=e.child;i!==null;)n|=i.lanes|i.childLanes,r|=i.subtreeFlags&0x47f00000,r|=i.flags&0x47f00000,i.return=e,i=i.sibling;else for(i=e.child;i!==null;)n|=i.lanes|i.childLanes,r|=i.subtreeFlags,r|=i.flags,i.return=e,i=i.sibling;return e.subtreeFlags|=r,e.childLanes=n,t}function u1(e,t,n){var r=t.pendingProps;switch(vl(t),t.tag){case 16:case 15:case 0:case 11:case 7:case 8:case 12:case 9:case 14:case 1:return l1(t),null;case 3:return n=t.stateNode,r=null,e!==null&&(r=e.memoizedState.cache),t.memoizedState.cache!==r&&(t.flags|=2048),lu(xu),xe(),n.pendingContext&&(n.context=n.pendingContext,n.pendingContext=null),(e===null||e.child===null)&&(tu(t)?i1(t):e===null||e.memoizedState.isDehydrated&&!(t.flags&256)||(t.flags|=1024,ru())),l1(t),null;case 26:var a=t.type,o=t.memoizedState;return e===null?(i1(t),o===null?(l1(t),a1(t,a,null,r,n)):(l1(t),o1(t,o))):o?o===e.memoizedState?(l1(t),t.flags&=-16777217):(i1(t),l1(t),o1(t,o)):((e=e.memoizedProps)!==r&&i1(t),l1(t),a1(t,a,e,r,n)),null;case 27:if(Ce(t),n=ve.current,a=t.type,e!==null&&t.stateNode!=null)e.memoizedProps!==r&&i1(t);else{if(!r){if(t.stateNode===null)throw Error(i(166));return l1(t),t.subtreeFlags&=-33554433,null}e=ge.current,tu(t)?El(t,e):(e=sx(a,r,n),t.stateNode=e,i1(t))}return l1(t),t.subtreeFlags&=-33554433,null;case 5:if(Ce(t),a=t.type,e!==null&&t.stateNode!=null)e.memoizedProps!==r&&i1(t);else{if(!r){if(t.stateNode===null)throw Error(i(166));return l1(t),t.subtreeFlags&=-33554433,null}if(o=ge.current,tu(t))El(t,o);else{var s=rb(ve.current);switch(o){case 1:o=s.createElementNS(`http://www.w3.org/2000/svg`,a);break;case 2:o=s.createElementNS(`http://www.w3.org/1998/Math/MathML`,a);break;default:switch(a){case`svg`:o=s.createElementNS(`http://www.w3.org/2000/svg`,a);break;case`math`:o=s.createElementNS(`http://www.w3.org/1998/Math/MathML`,a);break;case`script`:o=s.createElement(`div`),o.innerHTML=`<script><\/script>`,o=o.removeChild(o.firstChild);break;case`select`:o=typeof r.is==`string`?s.createElement(`select`,{is:r.is}):s.createElement(`select`),r.multiple?o.multiple=!0:r.size&&(o.size=r.size);break;default:o=typeof r.is==`string`?s.createElement(a,{is:r.is}):s.createElement(a)}}o[vn]=t,o[yn]=r;e:for(s=t.child;s!==null;){if(s.tag===5||s.tag===6)o.appendChild(s.stateNode);else if(s.tag!==4&&s.tag!==27&&s.child!==null){s.child.return=s,s=s.child;continue}if(s===t)break;for(;s.sibling===null;){if(s.return===null||s.return===t)break e;s=s.return}s.sibling.return=s.return,s=s.sibling}switch(t.stateNode=o,C6(o,a,r),a){case`button`:case`input`:case`select`:case`textarea`:r=!!r.autoFocus;break;case`img`:r=!0;break;default:r=!1}r&&i1(t)}}return l1(t),t.subtreeFlags&=-33554433,a1(t,t.type,e===null?null:e.memoizedProps,t.pendingProps,n),null;case 6:if(e&&t.stateNode!=null)e.memoizedProps!==r&&i1(t);else{if(typeof r!=`string`&&t.stateNode===null)throw Error(i(166));if(e=ve.current,tu(t)){if(e=t.stateNode,n=t.memoizedProps,r=null,(a=bl)!==null)switch(a.tag){case 27:case 5:r=a.memoizedProps}e[vn]=t,(e=!!(e.nodeValue===n||r!==null&&!0===r.suppressHydrationWarning||b6(e.nodeValue,n)))||Tl(t,!0)}else e=rb(e).createTextNode(r),e[vn]=t,t.stateNode=e}return l1(t),null;case 31:if(n=t.memoizedState,e===null||e.memoizedState!==null){if(r=tu(t),n!==null){if(e===null){if(!r)throw Error(i(318));if(e=t.memoizedState,!(e=e===null?null:e.dehydrated))throw Error(i(557));e[vn]=t}else nu(),!(t.flags&128)&&(t.memoizedState=null),t.flags|=4;l1(t),e=!1}else n=ru(),e!==null&&e.memoizedState!==null&&(e.memoizedState.hydrationErrors=n),e=!0;if(!e)return t.flags&256?(Ef(t),t):(Ef(t),null);if(t.flags&128)throw Error(i(558))}return l1(t),null;case 13:if(r=t.memoizedState,e===null||e.memoizedState!==null&&e.memoizedState.dehydrated!==null){if(a=tu(t),r!==null&&r.dehydrated!==null){if(e===null){if(!a)throw Error(i(318));if(a=t.memoizedState,!(a=a===null?null:a.dehydrated))throw Error(i(317));a[vn]=t}else nu(),!(t.flags&128)&&(t.memoizedState=null),t.flags|=4;l1(t),a=!1}else a=ru(),e!==null&&e.memoizedState!==null&&(e.memoizedState.hydrationErrors=a),a=!0;if(!a)return t.flags&256?(Ef(t),t):(Ef(t),null)}return Ef(t),t.flags&128?(t.lanes=n,t):(n=r!==null,e=e!==null&&e.memoizedState!==null,n&&(r=t.child,a=null,r.alternate!==null&&r.alternate.memoizedState!==null&&r.alternate.memoizedState.cachePool!==null&&(a=r.alternate.memoizedState.cachePool.pool),o=null,r.memoizedState!==null&&r.memoizedState.cachePool!==null&&(o=r.memoizedState.cachePool.pool),o!==a&&(r.flags|=2048)),n!==e&&n&&(t.child.flags|=8192),s1(t,t.updateQueue),l1(t),null);case 4:return xe(),e===null&&u6(t.stateNode.containerInfo),t.flags|=67108864,l1(t),null;case 10:return lu(t.type),l1(t),null;case 19:if(np(t),(r=t.memoizedState)===null)return l1(t),null;if(a=!!(t.flags&128),(o=r.rendering)===null){if(a)c1(r,!1);else{if(t2!==0||e!==null&&e.flags&128)for(e=t.child;e!==null;){if((o=rp(e))!==null){for(t.flags|=128,c1(r,!1),e=o.updateQueue,t.updateQueue=e,s1(t,e),t.subtreeFlags=0,e=n,n=t.child;n!==null;)Tc(n,e),n=n.sibling;return tp(t,ep.current&1|2),q&&hl(t,r.treeForkCount),t.child}e=e.sibling}r.tail!==null&&lt()>f2&&(t.flags|=128,a=!0,c1(r,!1),t.lanes=4194304)}}else{if(!a){if((e=rp(o))!==null){if(t.flags|=128,a=!0,e=e.updateQueue,t.updateQueue=e,s1(t,e),c1(r,!0),r.tail===null&&r.tailMode!==`collapsed`&&r.tailMode!==`visible`&&!o.alternate&&!q)return l1(t),null}else 2*lt()-r.renderingStartTime>f2&&n!==536870912&&(t.flags|=128,a=!0,c1(r,!1),t.lanes=4194304)}r.isBackwards?(o.sibling=t.child,t.child=o):((e=r.last)===null?t.child=o:e.sibling=o,r.last=o)}if(r.tail!==null){e=r.tail;e:{for(n=e;n!==null;){if(n.alternate!==null){n=!1;break e}n=n.sibling}n=!0}return r.rendering=e,r.tail=e.sibling,r.renderingStartTime=lt(),e.sibling=null,o=ep.current,o=a?o&1|2:o&1,r.tailMode===`visible`||r.tailMode===`collapsed`||!n||q?tp(t,o):(n=o,z(bf,t),z(ep,n),xf===null&&(xf=t)),q&&hl(t,r.treeForkCount),e}return l1(t),null;case 22:case 23:return Ef(t),yf(),r=t.memoizedState!==null,e===null?r&&(t.flags|=8192):e.memoizedState!==null!==r&&(t.flags|=8192),r?n&536870912&&!(t.flags&128)&&(l1(t),t.subtreeFlags&6&&(t.flags|=8192)):l1(t),(n=t.updateQueue)!==null&&s1(t,n.retryQueue),n=null,e!==null&&e.memoizedState!==null&&e.memoizedState.cachePool!==null&&(n=e.memoizedState.cachePool.pool),r=null,t.memoizedState!==null&&t.memoizedState.cachePool!==null&&(r=t.memoizedState.cachePool.pool),r!==n&&(t.flags|=2048),e!==null&&he(sd),null;case 24:return n=null,e!==null&&(n=e.memoizedState.cache),t.memoizedState.cache!==n&&(t.flags|=2048),lu(xu),l1(t),null;case 25:return null;case 30:return t.flags|=33554432,l1(t),null}throw Error(i(156,t.tag))}function d1(e,t){switch(vl(t),t.tag){case 1:return(e=t.flags)&65536?(t.flags=e&-65537|128,t):null;case 3:return lu(xu),xe(),(e=t.flags)&65536&&!(e&128)?(t.flags=e&-65537|128,t):null;case 26:case 27:case 5:return Ce(t),null;case 31:if(t.memoizedState!==null){if(Ef(t),t.alternate===null)throw Error(i(340));nu()}return(e=t.flags)&65536?(t.flags=e&-65537|128,t):null;case 13:if(Ef(t),(e=t.memoizedState)!==null&&e.dehydrated!==null){if(t.alternate===null)throw Error(i(340));nu()}return(e=t.flags)&65536?(t.flags=e&-65537|128,t):null;case 19:return np(t),(e=t.flags)&65536?(t.flags=e&-65537|128,(e=t.memoizedState)!==null&&(e.rendering=null,e.tail=null),t.flags|=4,t):null;case 4:return xe(),null;case 10:return lu(t.type),null;case 22:case 23:return Ef(t),yf(),e!==null&&he(sd),(e=t.flags)&65536?(t.flags=e&-65537|128,t):null;case 24:return lu(xu),null;default:return null}}function f1(e,t){switch(vl(t),t.tag){case 3:lu(xu),xe();break;case 26:case 27:case 5:Ce(t);break;case 4:xe();break;case 31:t.memoizedState!==null&&Ef(t);break;case 13:Ef(t);break;case 19:np(t);break;case 10:lu(t.type);break;case 22:case 23:Ef(t),yf(),e!==null&&he(sd);break;case 24:lu(xu)}}function p1(e,t){try{var n=t.updateQueue,r=n===null?null:n.lastEffect;if(r!==null){var i=r.next;n=i;do{if((n.tag&e)===e){r=void 0;var a=n.create,o=n.inst;r=a(),o.destroy=r}n=n.next}while(n!==i)}}catch(e){c3(t,t.return,e)}}function m1(e,t,n){try{var r=t.updateQueue,i=r===null?null:r.lastEffect;if(i!==null){var a=i.next;r=a;do{if((r.tag&e)===e){var o=r.inst,s=o.destroy;if(s!==void 0){o.destroy=void 0,i=t;var c=n,l=s;try{l()}catch(e){c3(i,c,e)}}}r=r.next}while(r!==a)}}catch(e){c3(t,t.return,e)}}function h1(e){var t=e.updateQueue;if(t!==null){var n=e.stateNode;try{mf(t,n)}catch(t){c3(e,e.return,t)}}}function g1(e,t,n){n.props=pg(e.type,e.memoizedProps),n.state=e.memoizedState;try{n.componentWillUnmount()}catch(n){c3(e,t,n)}}function _1(e,t){try{var n=e.ref;if(n!==null){switch(e.tag){case 26:case 27:case 5:var r=e.stateNode;break;case 30:var i=e.stateNode,a=sc(e.memoizedProps,i);(i.ref===null||i.ref.name!==a)&&(i.ref=e8(a)),r=i.ref;break;case 7:if(e.stateNode===null){var o=new t8(e);d(e.child,!1,v8,o,void 0,void 0),e.stateNode=o}r=e.stateNode;break;default:r=e.stateNode}typeof n==`function`?e.refCleanup=n(r):n.current=r}}catch(n){c3(e,t,n)}}function v1(e,t){var n=e.ref,r=e.refCleanup;if(n!==null){if(typeof r==`function`)try{r()}catch(n){c3(e,t,n)}finally{e.refCleanup=null,(e=e.alternate)!=null&&(e.refCleanup=null)}else if(typeof n==`function`)try{n(null)}catch(n){c3(e,t,n)}else n.current=null}}function y1(e,t){if((e.tag===5||e.tag===27||e.tag===6)&&e.alternate===null&&t!==null)for(var n=0;n<t.length;n++)b8(e.stateNode,t[n])}function b1(e){for(var t=e.return;t!==null&&(C1(t)&&b8(e.stateNode,t.stateNode),!S1(t));)t=t.return}function x1(e){for(var t=e.return;t!==null&&(C1(t)&&x8(e.stateNode,t.stateNode),!S1(t));)t=t.return}function S1(e){return e.tag===5||e.tag===3||e.tag===27}function C1(e){return e&&e.tag===7&&e.stateNode!==null}function w1(e){var t=e.type,n=e.memoizedProps,r=e.stateNode;try{switch(t){case`button`:case`input`:case`select`:case`textarea`:n.autoFocus&&r.focus();break;case`img`:n.src?r.src=n.src:n.srcSet&&(r.srcset=n.srcSet)}}catch(t){c3(e,e.return,t)}}function T1(e,t,n){try{var r=e.stateNode;T6(r,e.type,n,t),r[yn]=t}catch(t){c3(e,e.return,t)}}function E1(e){return e.tag===5||e.tag===3||e.tag===26||e.tag===27&&hb(e.type)||e.tag===4}function e0(e){e:for(;;){for(;e.sibling===null;){if(e.return===null||E1(e.return))return null;e=e.return}for(e.sibling.return=e.return,e=e.sibling;e.tag!==5&&e.tag!==6&&e.tag!==18;){if(e.tag===27&&hb(e.type)||e.flags&2||e.child===null||e.tag===4)continue e;e.child.return=e,e=e.child}if(!(e.flags&2))return e.stateNode}}function t0(e,t,n,r){var i=e.tag;if(i===5||i===6)i=e.stateNode,t?(n.nodeType===9?n.body:n.nodeName===`HTML`?n.ownerDocument.body:n).insertBefore(i,t):((t=n.nodeType===9?n.body:n.nodeName===`HTML`?n.ownerDocument.body:n).appendChild(i),(n=n._reactRootContainer)!=null||t.onclick!==null||(t.onclick=di)),y1(e,r),H=!0;else if(i!==4&&(i===27&&(y1(e,r),r=null,hb(e.type)&&(n=e.stateNode,t=null)),(e=e.child)!==null))for(t0(e,t,n,r),e=e.sibling;e!==null;)t0(e,t,n,r),e=e.sibling}function n0(e,t,n,r){var i=e.tag;if(i===5||i===6)i=e.stateNode,t?n.insertBefore(i,t):n.appendChild(i),y1(e,r),H=!0;else if(i!==4&&(i===27&&(y1(e,r),r=null,hb(e.type)&&(n=e.stateNode)),(e=e.child)!==null))for(n0(e,t,n,r),e=e.sibling;e!==null;)n0(e,t,n,r),e=e.sibling}function r0(e){var t=e.stateNode,n=e.memoizedProps;try{for(var r=e.type,i=t.attributes;i.length;)t.removeAttributeNode(i[0]);C6(t,r,n),t[vn]=e,t[yn]=n}catch(t){c3(e,e.return,t)}}var i0=!1,a0=null;function o0(e){(e.tag===30||e.subtreeFlags&33554432)&&(i0=!0)}var s0=null;function c0(){var e=s0;return s0=null,e}var l0=0;function u0(e,t,n,r,i){return l0=0,d0(e.child,t,n,r,i)}function d0(e,t,n,r,i){for(var a=!1;e!==null;){if(e.tag===5){var o=e.stateNode;if(r!==null){var s=xb(o);r.push(s),s.view&&(a=!0)}else a||xb(o).view&&(a=!0);i0=!0,vb(o,l0===0?t:t+`_`+l0,n),l0++}else e.tag===22&&e.memoizedState!==null||e.tag===30&&i||d0(e.child,t,n,r,i)&&(a=!0);e=e.sibling}return a}function f0(e,t){for(;e!==null;)e.tag===5?yb(e.stateNode,e.memoizedProps):e.tag===22&&e.memoizedState!==null||e.tag===30&&t||f0(e.child,t),e=e.sibling}function p0(e){if(e.subtreeFlags&18874368)for(e=e.child;e!==null;){if((e.tag!==22||e.memoizedState===null)&&(p0(e),e.tag===30&&e.flags&18874368&&e.stateNode.paired)){var t=e.memoizedProps;if(t.name==null||t.name===`auto`)throw Error(i(544));var n=t.name;(t=lc(t.default,t.share))!==`none`&&(u0(e,n,t,null,!1)||f0(e.child,!1))}e=e.sibling}}function m0(e,t){if(e.tag===30){var n=e.stateNode,r=e.memoizedProps,i=sc(r,n),a=lc(r.default,n.paired?r.share:r.enter);a===`none`?p0(e):u0(e,i,a,null,!1)?(p0(e),n.paired||t||t4(e,r.onEnter)):f0(e.child,!1)}else if(e.subtreeFlags&33554432)for(e=e.child;e!==null;)m0(e,t),e=e.sibling;else p0(e)}function h0(e){if(a0!==null&&a0.size!==0){var t=a0;if(e.subtreeFlags&18874368)for(e=e.child;e!==null;){if(e.tag!==22||e.memoizedState===null){if(e.tag===30&&e.flags&18874368){var n=e.memoizedProps,r=n.name;if(r!=null&&r!==`auto`){var i=t.get(r);if(i!==void 0){var a=lc(n.default,n.share);if(a!==`none`&&(u0(e,r,a,null,!1)?(a=e.stateNode,i.paired=a,a.paired=i,t4(e,n.onShare)):f0(e.child,!1)),t.delete(r),t.size===0)break}}}h0(e)}e=e.sibling}}}function g0(e){if(e.tag===30){var t=e.memoizedProps,n=sc(t,e.stateNode),r=a0===null?void 0:a0.get(n),i=lc(t.default,r===void 0?t.exit:t.share);i!==`none`&&(u0(e,n,i,null,!1)?r===void 0?t4(e,t.onExit):(i=e.stateNode,r.paired=i,i.paired=r,a0.delete(n),t4(e,t.onShare)):f0(e.child,!1)),a0!==null&&h0(e)}else if(e.subtreeFlags&33554432)for(e=e.child;e!==null;)g0(e),e=e.sibling;else a0!==null&&h0(e)}function _0(e){for(e=e.child;e!==null;){if(e.tag===30){var t=e.memoizedProps,n=sc(t,e.stateNode);t=lc(t.default,t.update),e.flags&=-5,t!==`none`&&u0(e,n,t,e.memoizedState=[],!1)}else e.subtreeFlags&33554432&&_0(e);e=e.sibling}}function v0(e){if(e.subtreeFlags&18874368)for(e=e.child;e!==null;){if(e.tag!==22||e.memoizedState===null){if(e.tag===30&&e.flags&18874368){var t=e.stateNode;t.paired!==null&&(t.paired=null,f0(e.child,!1))}v0(e)}e=e.sibling}}function y0(e){if(e.tag===30)e.stateNode.paired=null,f0(e.child,!1),v0(e);else if(e.subtreeFlags&33554432)for(e=e.child;e!==null;)y0(e),e=e.sibling;else v0(e)}function b0(e){for(e=e.child;e!==null;)e.tag===30?f0(e.child,!1):e.subtreeFlags&33554432&&b0(e),e=e.sibling}function x0(e,t,n,r,i,a,o){for(var s=!1;t!==null;){if(t.tag===5){var c=t.stateNode;if(a!==null&&l0<a.length){var l=a[l0],u=xb(c);(l.view||u.view)&&(s=!0);var d;if(d=!(e.flags&4)){if(u.clip)d=!0;else{d=l.rect;var f=u.rect;d=d.y!==f.y||d.x!==f.x||d.height!==f.height||d.width!==f.width}}d&&(e.flags|=4),u.abs?u=!l.abs:(l=l.rect,u=u.rect,u=l.height!==u.height||l.width!==u.width),u&&(e.flags|=32)}else e.flags|=32;e.flags&4&&vb(c,l0===0?n:n+`_`+l0,i),s&&e.flags&4||(s0===null&&(s0=[]),s0.push(c,l0===0?r:r+`_`+l0,t.memoizedProps)),l0++}else(t.tag!==22||t.memoizedState===null)&&(t.tag===30&&o?e.flags|=t.flags&32:x0(e,t.child,n,r,i,a,o)&&(s=!0));t=t.sibling}return s}function S0(e,t){for(e=e.child;e!==null;){if(e.tag===30){var n=e.memoizedProps,r=e.stateNode,i=sc(n,r),a=lc(n.default,n.update);if(t){r=r.clones;var o=r===null?null:r.map(Sb)}else o=e.memoizedState,e.memoizedState=null;r=e;var s=e.child;l0=0,i=x0(r,s,i,i,a,o,!1),e.flags&4&&i&&(t||t4(e,n.onUpdate))}else e.subtreeFlags&33554432&&S0(e,t);e=e.sibling}}var C0=!1,Y=!1,w0=!1,T0=!1,E0=typeof WeakSet==`function`?WeakSet:Set,ev=null,tv=!1,nv=!1,rv=!1,iv=!1;function av(e,t,n){if(e=e.containerInfo,tb=T5,e=us(e),ds(e)){if(`selectionStart`in e)var r={start:e.selectionStart,end:e.selectionEnd};else e:{r=(r=e.ownerDocument)&&r.defaultView||window;var i=r.getSelection&&r.getSelection();if(i&&i.rangeCount!==0){r=i.anchorNode;var a=i.anchorOffset,o=i.focusNode;i=i.focusOffset;try{r.nodeType,o.nodeType}catch{r=null;break e}var s=0,c=-1,l=-1,u=0,d=0,f=e,p=null;t:for(;;){for(var m;f!==r||a!==0&&f.nodeType!==3||(c=s+a),f!==o||i!==0&&f.nodeType!==3||(l=s+i),f.nodeType===3&&(s+=f.nodeValue.length),(m=f.firstChild)!==null;)p=f,f=m;for(;;){if(f===e)break t;if(p===r&&++u===a&&(c=s),p===o&&++d===i&&(l=s),(m=f.nextSibling)!==null)break;f=p,p=f.parentNode}f=m}r=c===-1||l===-1?null:{start:c,end:l}}else r=null}r||={start:0,end:0}}else r=null;for(nb={focusedElem:e,selectionRange:r},T5=!1,n=(n&335544064)===n,ev=t,t=n?9270:1024;ev!==null;){if(e=ev,n&&(r=e.deletions)!==null)for(a=0;a<r.length;a++)n&&g0(r[a]);if(e.alternate===null&&e.flags&2)n&&o0(e),ov(n);else{if(e.tag===22){if(r=e.alternate,e.memoizedState!==null){r!==null&&r.memoizedState===null&&n&&g0(r),ov(n);continue}if(r!==null&&r.memoizedState!==null){n&&o0(e),ov(n);continue}}r=e.child,(e.subtreeFlags&t)!==0&&r!==null?(r.return=e,ev=r):(n&&_0(e),ov(n))}}a0=null}function ov(e){for(;ev!==null;){var t=ev,n=e,r=t.alternate,a=t.flags;switch(t.tag){case 0:case 11:case 15:break;case 1:if(a&1024&&r!==null){n=void 0,a=r.memoizedProps,r=r.memoizedState;var o=t.stateNode;try{var s=pg(t.type,a);n=o.getSnapshotBeforeUpdate(s,r),o.__reactInternalSnapshotBeforeUpdate=n}catch(e){c3(t,t.return,e)}}break;case 3:if(a&1024){if(r=t.stateNode.containerInfo,(n=r.nodeType)===9)S8(r);else if(n===1)switch(r.nodeName){case`HEAD`:case`HTML`:case`BODY`:S8(r);break;default:r.textContent=``}}break;case 5:case 26:case 27:case 6:case 4:case 17:break;case 30:n&&r!==null&&(n=sc(r.memoizedProps,r.stateNode),a=t.memoizedProps,(a=lc(a.default,a.update))!==`none`&&u0(r,n,a,r.memoizedState=[],!0));break;default:if(a&1024)throw Error(i(163))}if((r=t.sibling)!==null){r.return=t.return,ev=r;break}ev=t.return}}function sv(e,t,n){var r=n.flags;switch(n.tag){case 0:case 11:case 15:ey(e,n),r&4&&p1(5,n);break;case 1:if(ey(e,n),r&4){if(e=n.stateNode,t===null)try{e.componentDidMount()}catch(e){c3(n,n.return,e)}else{var i=pg(n.type,t.memoizedProps);t=t.memoizedState;try{e.componentDidUpdate(i,t,e.__reactInternalSnapshotBeforeUpdate)}catch(e){c3(n,n.return,e)}}}r&64&&h1(n),r&512&&_1(n,n.return);break;case 3:if(ey(e,n),r&64&&(e=n.updateQueue)!==null){if(t=null,n.child!==null)switch(n.child.tag){case 27:case 5:case 1:t=n.child.stateNode}try{mf(e,t)}catch(e){c3(n,n.return,e)}}break;case 27:t===null&&r&4&&r0(n);case 26:case 5:ey(e,n),t===null&&r&4&&w1(n),r&512&&_1(n,n.return);break;case 12:ey(e,n);break;case 31:ey(e,n),r&4&&gv(e,n);break;case 13:ey(e,n),r&4&&_v(e,n),r&64&&(e=n.memoizedState)!==null&&(e=e.dehydrated)!==null&&(n=f3.bind(null,n),tx(e,n));break;case 22:if(!(r=n.memoizedState!==null||C0)){var a=t!==null&&t.memoizedState!==null||Y;t=C0,i=Y,C0=r,(Y=a)&&!i?(r=2,n.subtreeFlags&8772&&(r|=1),ry(e,n,r)):ey(e,n),C0=t,Y=i}break;case 30:ey(e,n),r&512&&_1(n,n.return);break;case 7:r&512&&_1(n,n.return);default:ey(e,n)}}function cv(e,t){for(e=e.child;e!==null;)lv(e,t),e=e.sibling}function lv(e,t){switch(e.tag){case 5:case 26:try{var n=e.stateNode;if(t){var r=n.style;typeof r.setProperty==`function`?r.setProperty(`display`,`none`,`important`):r.display=`none`}else{var i=e.stateNode,a=e.memoizedProps.style,o=a!=null&&a.hasOwnProperty(`display`)?a.display:null;i.style.display=o==null||typeof o==`boolean`?``:(``+o).trim()}}catch(t){c3(e,e.return,t)}uv(e,t);break;case 6:try{e.stateNode.nodeValue=t?``:e.memoizedProps,H=!0}catch(t){c3(e,e.return,t)}break;case 18:try{var s=e.stateNode;t?_b(s,!0):_b(e.stateNode,!1)}catch(t){c3(e,e.return,t)}break;case 22:case 23:e.memoizedState===null&&cv(e,t);break;default:cv(e,t)}}function uv(e,t){if(e.subtreeFlags&67108864)for(e=e.child;e!==null;){e:{var n=e,r=t;switch(n.tag){case 4:lv(n,r);break e;case 22:n.memoizedState===null&&uv(n,r);break e;default:uv(n,r)}}e=e.sibling}}function dv(e){var t=e.alternate;t!==null&&(e.alternate=null,dv(t)),e.child=null,e.deletions=null,e.sibling=null,e.tag===5&&(t=e.stateNode)!==null&&er(t),e.stateNode=null,e.return=null,e.dependencies=null,e.memoizedProps=null,e.memoizedState=null,e.pendingProps=null,e.stateNode=null,e.updateQueue=null}var fv=null,pv=!1;function mv(e,t,n){for(n=n.child;n!==null;)hv(e,t,n),n=n.sibling}function hv(e,t,n){if(B&&typeof B.onCommitFiberUnmount==`function`)try{B.onCommitFiberUnmount(yt,n)}catch{}switch(n.tag){case 26:Y||v1(n,t),mv(e,t,n),n.memoizedState?n.memoizedState.count--:n.stateNode&&!Y&&(n=n.stateNode).parentNode.removeChild(n);break;case 27:Y||v1(n,t),x1(n);var r=fv,i=pv;hb(n.type)&&(fv=n.stateNode,pv=!1),mv(e,t,n),cx(n.stateNode,n.type,n.memoizedProps),fv=r,pv=i;break;case 5:Y||v1(n,t),x1(n);case 6:if(n.tag===6&&x1(n),r=fv,i=pv,fv=null,mv(e,t,n),fv=r,pv=i,fv!==null){if(pv)try{(fv.nodeType===9?fv.body:fv.nodeName===`HTML`?fv.ownerDocument.body:fv).removeChild(n.stateNode),H=!0}catch(e){c3(n,t,e)}else try{fv.removeChild(n.stateNode),H=!0}catch(e){c3(n,t,e)}}break;case 18:fv!==null&&(pv?(e=fv,gb(e.nodeType===9?e.body:e.nodeName===`HTML`?e.ownerDocument.body:e,n.stateNode),w7(e)):gb(fv,n.stateNode));break;case 4:r=fv,i=pv,fv=n.stateNode.containerInfo,pv=!0,mv(e,t,n),fv=r,pv=i;break;case 0:case 11:case 14:case 15:m1(2,n,t),Y||m1(4,n,t),mv(e,t,n);break;case 1:Y||(v1(n,t),typeof(r=n.stateNode).componentWillUnmount==`function`&&g1(n,t,r)),mv(e,t,n);break;case 21:mv(e,t,n);break;case 22:Y=(r=Y)||n.memoizedState!==null,mv(e,t,n),Y=r;break;case 30:v1(n,t),mv(e,t,n);break;case 7:Y||v1(n,t),mv(e,t,n);break;default:mv(e,t,n)}}function gv(e,t){if(t.memoizedState===null&&(e=t.alternate)!==null&&(e=e.memoizedState)!==null){e=e.dehydrated;try{w7(e)}catch(e){c3(t,t.return,e)}}}function _v(e,t){if(t.memoizedState===null&&(e=t.alternate)!==null&&(e=e.memoizedState)!==null&&(e=e.dehydrated)!==null)try{w7(e)}catch(e){c3(t,t.return,e)}}function vv(e){switch(e.tag){case 31:case 13:case 19:var t=e.stateNode;return t===null&&(t=e.stateNode=new E0),t;case 22:return e=e.stateNode,(t=e._retryCache)===null&&(t=e._retryCache=new E0),t;default:throw Error(i(435,e.tag))}}function yv(e,t){var n=vv(e);t.forEach(function(t){if(!n.has(t)){n.add(t);var r=p3.bind(null,e,t);t.then(r,r)}})}function bv(e,t,n){var r=t.deletions;if(r!==null)for(var a=0;a<r.length;a++){var o=r[a],s=e,c=t,l=c;e:for(;l!==null;){switch(l.tag){case 27:if(hb(l.type)){fv=l.stateNode,pv=!1;break e}break;case 5:fv=l.stateNode,pv=!1;break e;case 3:case 4:fv=l.stateNode.containerInfo,pv=!0;break e}l=l.return}if(fv===null)throw Error(i(160));hv(s,c,o),fv=null,pv=!1,(s=o.alternate)!==null&&(s.return=null),o.return=null}if(t.subtreeFlags&13886)for(t=t.child;t!==null;)Sv(t,e,n),t=t.sibling}var xv=null;function Sv(e,t,n){var r=e.alternate,a=e.flags;switch(e.tag){case 0:case 11:case 14:case 15:if(a&4&&(r=e.updateQueue,(r=r===null?null:r.events)!==null))for(var o=0;o<r.length;o++){var s=r[o];s.ref.impl=s.nextImpl}bv(t,e,n),Cv(e),a&4&&(m1(3,e,e.return),p1(3,e),m1(5,e,e.return));break;case 1:bv(t,e,n),Cv(e),a&512&&(Y||r===null||v1(r,r.return)),a&64&&C0&&(e=e.updateQueue)!==null&&(t=e.callbacks)!==null&&(n=e.shared.hiddenCallbacks,e.shared.hiddenCallbacks=n===null?t:n.concat(t));break;case 26:if(o=xv,bv(t,e,n),Cv(e),a&512&&(Y||r===null||v1(r,r.return)),a&4){if(a=r===null?null:r.memoizedState,n=e.memoizedState,r===null){if(n===null){if(e.stateNode===null){if(C0)e.stateNode=ob(e.type,e.memoizedProps,t.containerInfo,e);else{e:{t=e.type,n=e.memoizedProps,a=o.ownerDocument||o;t:switch(t){case`title`:(!(r=a.getElementsByTagName(`title`)[0])||r[Tn]||r[vn]||r.namespaceURI===`http://www.w3.org/2000/svg`||r.hasAttribute(`itemprop`))&&(r=a.createElement(t),a.head.insertBefore(r,a.querySelector(`head > title`))),C6(r,t,n),r[vn]=e,ar(r),t=r;break e;case`link`:if(o=t5(`link`,`href`,a).get(t+(n.href||``))){for(s=0;s<o.length;s++)if((r=o[s]).getAttribute(`href`)===(n.href==null||n.href===``?null:n.href)&&r.getAttribute(`rel`)===(n.rel==null?null:n.rel)&&r.getAttribute(`title`)===(n.title==null?null:n.title)&&r.getAttribute(`crossorigin`)===(n.crossOrigin==null?null:n.crossOrigin)){o.splice(s,1);break t}}r=a.createElement(t),C6(r,t,n),a.head.appendChild(r);break;case`meta`:if(o=t5(`meta`,`content`,a).get(t+(n.content||``))){for(s=0;s<o.length;s++)if((r=o[s]).getAttribute(`content`)===(n.content==null?null:``+n.content)&&r.getAttribute(`name`)===(n.name==null?null:n.name)&&r.getAttribute(`property`)===(n.property==null?null:n.property)&&r.getAttribute(`http-equiv`)===(n.httpEquiv==null?null:n.httpEquiv)&&r.getAttribute(`charset`)===(n.charSet==null?null:n.charSet)){o.splice(s,1);break t}}r=a.createElement(t),C6(r,t,n),a.head.appendChild(r);break;default:throw Error(i(468,t))}r[vn]=e,ar(r),t=r}e.stateNode=t}}else C0||n5(o,e.type,e.stateNode)}else e.stateNode=Cx(o,n,e.memoizedProps)}else a===n?n===null&&e.stateNode!==null&&T1(e,e.memoizedProps,r.memoizedProps):(a===null?(t=r.stateNode)===null||Y||t.parentNode.removeChild(t):a.count--,n===null?C0||n5(o,e.type,e.stateNode):Cx(o,n,e.memoizedProps))}break;case 27:bv(t,e,n),Cv(e),a&512&&(Y||r===null||v1(r,r.return)),r!==null&&a&4&&T1(e,e.memoizedProps,r.memoizedProps);break;case 5:if(o=w0,w0=!1,bv(t,e,n),w0=o,Cv(e),a&512&&(Y||r===null||v1(r,r.return)),e.flags&32){t=e.stateNode;try{ri(t,``),H=!0}catch(t){c3(e,e.return,t)}}a&4&&e.stateNode!=null&&(t=e.memoizedProps,T1(e,t,r===null?t:r.memoizedProps)),a&1024&&(T0=!0);break;case 6:if(bv(t,e,n),Cv(e),a&4){if(e.stateNode===null)throw Error(i(162));t=e.memoizedProps,n=e.stateNode;try{n.nodeValue=t,H=!0}catch(t){c3(e,e.return,t)}}break;case 3:if(H=!1,e5=null,o=xv,xv=fx(t.containerInfo),bv(t,e,n),xv=o,Cv(e),a&4&&r!==null&&r.memoizedState.isDehydrated)try{w7(t.containerInfo)}catch(t){c3(e,e.return,t)}T0&&(T0=!1,wv(e)),H=!1;break;case 4:a=w0,w0=C0,r=mr(),o=xv,xv=fx(e.stateNode.containerInfo),bv(t,e,n),Cv(e),xv=o,H&&nv&&(rv=!0),H=r,w0=a;break;case 12:bv(t,e,n),Cv(e);break;case 31:bv(t,e,n),Cv(e),a&4&&(t=e.updateQueue)!==null&&(e.updateQueue=null,yv(e,t));break;case 13:bv(t,e,n),Cv(e),e.child.flags&8192&&e.memoizedState!==null!=(r!==null&&r.memoizedState!==null)&&(u2=lt()),a&4&&(t=e.updateQueue)!==null&&(e.updateQueue=null,yv(e,t));break;case 22:o=e.memoizedState!==null,s=r!==null&&r.memoizedState!==null;var c=C0,l=Y,u=w0;C0=c||o,w0=u||o,Y=l||s,bv(t,e,n),Y=l,w0=u,C0=c,Cv(e),a&8192&&(t=e.stateNode,t._visibility=o?t._visibility&-2:t._visibility|1,!o||r===null||s||C0||Y||(t=s||Y,n=C0,r=Y,C0=o||C0,Y=t,ty(e,2),C0=n,Y=r),!o&&w0||cv(e,o)),a&4&&(t=e.updateQueue)!==null&&(n=t.retryQueue)!==null&&(t.retryQueue=null,yv(e,n));break;case 19:bv(t,e,n),Cv(e),a&4&&(t=e.updateQueue)!==null&&(e.updateQueue=null,yv(e,t));break;case 30:a&512&&(Y||r===null||v1(r,r.return)),a=mr(),o=nv,s=(n&335544064)===n,c=e.memoizedProps,nv=s&&lc(c.default,c.update)!==`none`,bv(t,e,n),Cv(e),s&&r!==null&&H&&(e.flags|=4),nv=o,H=a;break;case 21:break;case 7:a&512&&(Y||r===null||v1(r,r.return)),r&&r.stateNode!==null&&(r.stateNode._fragmentFiber=e);default:bv(t,e,n),Cv(e)}}function Cv(e){var t=e.flags;if(t&2){try{for(var n,r=e.return;r!==null;){if(E1(r)){n=r;break}r=r.return}r=null;for(var a=e.return;a!==null;){if(C1(a)){var o=a.stateNode;r===null?r=[o]:r.push(o)}if(S1(a))break;a=a.return}var s=r;if(n==null)throw Error(i(160));switch(n.tag){case 27:var c=n.stateNode;n0(e,e0(e),c,s);break;case 5:var l=n.stateNode;n.flags&32&&(ri(l,``),n.flags&=-33),n0(e,e0(e),l,s);break;case 3:case 4:var u=n.stateNode.containerInfo;t0(e,e0(e),u,s);break;default:throw Error(i(161))}}catch(t){c3(e,e.return,t)}e.flags&=-3}t&4096&&(e.flags&=-4097)}function wv(e){if(e.subtreeFlags&1024)for(e=e.child;e!==null;){var t=e;wv(t),t.tag===5&&t.flags&1024&&(t=t.stateNode,T5=!0,t.reset(),T5=!1),e=e.sibling}}function Tv(e,t){if(t.subtreeFlags&9270)for(t=t.child;t!==null;)Ev(t,e),t=t.sibling;else S0(t,!1)}function Ev(e,t){var n=e.alternate;if(n===null)m0(e,!1);else switch(e.tag){case 3:if(iv=tv=!1,c0(),Tv(t,e),!tv&&!rv){if((e=s0)!==null)for(var r=0;r<e.length;r+=3){n=e[r];var i=e[r+1];yb(n,e[r+2]),(n=n.ownerDocument.documentElement)!==null&&n.animate({opacity:[0,0],pointerEvents:[`none`,`none`]},{duration:0,fill:`forwards`,pseudoElement:`::view-transition-group(`+i+`)`})}e=t.containerInfo,(e=e.nodeType===9?e.documentElement:e.ownerDocument.documentElement)!==null&&e.style.viewTransitionName===``&&(e.style.viewTransitionName=`none`,e.animate({opacity:[0,0],pointerEvents:[`none`,`none`]},{duration:0,fill:`forwards`,pseudoElement:`::view-transition-group(root)`}),e.animate({width:[0,0],height:[0,0]},{duration:0,fill:`forwards`,pseudoElement:`::view-transition`})),iv=!0}s0=null;break;case 5:Tv(t,e);break;case 4:r=tv,tv=!1,Tv(t,e),tv&&(rv=!0),tv=r;break;case 22:e.memoizedState===null&&(n.memoizedState===null?Tv(t,e):m0(e,!1));break;case 30:r=tv,i=c0(),tv=!1,Tv(t,e),tv&&(e.flags|=4);var a=e.memoizedProps,o=e.stateNode;t=sc(a,o),o=sc(n.memoizedProps,o);var s=lc(a.default,a.update);s===`none`?t=!1:(a=n.memoizedState,n.memoizedState=null,n=e.child,l0=0,t=x0(e,n,t,o,s,a,!0),l0!==(a===null?0:a.length)&&(e.flags|=32)),e.flags&4&&t?(t4(e,e.memoizedProps.onUpdate),s0=i):i!==null&&(i.push.apply(i,s0),s0=i),tv=e.flags&32?!0:r;break;default:Tv(t,e)}}function ey(e,t){if(t.subtreeFlags&8772)for(t=t.child;t!==null;)sv(e,t.alternate,t),t=t.sibling}function ty(e,t){for(e=e.child;e!==null;){var n=e,r=t;switch(n.tag){case 0:case 11:case 14:case 15:m1(4,n,n.return),ty(n,r);break;case 1:v1(n,n.return);var i=n.stateNode;typeof i.componentWillUnmount==`function`&&g1(n,n.return,i),ty(n,r);break;case 27:r&2&&cx(n.stateNode,n.type,n.memoizedProps);case 5:v1(n,n.return),n.tag!==5&&n.tag!==27||x1(n),ty(n,r);break;case 6:x1(n);break;case 26:v1(n,n.return),i=n.stateNode,n.memoizedState!==null||i===null||Y||i.parentNode.removeChild(i),ty(n,r);break;case 22:n.memoizedState===null&&ty(n,r);break;case 30:v1(n,n.return),ty(n,r);break;case 7:v1(n,n.return);default:ty(n,r)}e=e.sibling}}function ry(e,t,n){for(n=t.subtreeFlags&8772?n:n&-2,t=t.child;t!==null;){var r=t.alternate,i=e,a=t,o=a.flags,s=!!(n&1);switch(a.tag){case 0:case 11:case 15:ry(i,a,n),p1(4,a);break;case 1:if(ry(i,a,n),r=a,typeof(i=r.stateNode).componentDidMount==`function`)try{i.componentDidMount()}catch(e){c3(r,r.return,e)}if(r=a,(i=r.updateQueue)!==null){var c=r.stateNode;try{var l=i.shared.hiddenCallbacks;if(l!==null)for(i.shared.hiddenCallbacks=null,i=0;i<l.length;i++)pf(l[i],c)}catch(e){c3(r,r.return,e)}}s&&o&64&&h1(a),_1(a,a.return);break;case 27:n&2&&r0(a);case 5:a.tag!==5&&a.tag!==27||b1(a),ry(i,a,n),s&&r===null&&o&4&&w1(a),_1(a,a.return);break;case 6:b1(a);break;case 26:c=a.stateNode,a.memoizedState!==null||c===null||C0||n5(fx(c.ownerDocument),a.type,c),ry(i,a,n),s&&r===null&&o&4&&w1(a),_1(a,a.return);break;case 12:ry(i,a,n);break;case 31:ry(i,a,n),s&&o&4&&gv(i,a);break;case 13:ry(i,a,n),s&&o&4&&_v(i,a);break;case 22:a.memoizedState===null&&ry(i,a,n),_1(a,a.return);break;case 30:ry(i,a,n),_1(a,a.return);break;case 7:_1(a,a.return);default:ry(i,a,n)}t=t.sibling}}function iy(e,t){var n=null;e!==null&&e.memoizedState!==null&&e.memoizedState.cachePool!==null&&(n=e.memoizedState.cachePool.pool),e=null,t.memoizedState!==null&&t.memoizedState.cachePool!==null&&(e=t.memoizedState.cachePool.pool),e!==n&&(e!=null&&e.refCount++,n!=null&&Cu(n))}function ay(e,t){e=null,t.alternate!==null&&(e=t.alternate.memoizedState.cache),(t=t.memoizedState.cache)!==e&&(t.refCount++,e!=null&&Cu(e))}function oy(e,t,n,r){var i=(n&335544064)===n;if(t.subtreeFlags&(i?10262:10256))for(t=t.child;t!==null;)sy(e,t,n,r),t=t.sibling;else i&&b0(t)}function sy(e,t,n,r){var i=(n&335544064)===n;i&&t.alternate===null&&t.return!==null&&t.return.alternate!==null&&y0(t);var a=t.flags;switch(t.tag){case 0:case 11:case 15:oy(e,t,n,r),a&2048&&p1(9,t);break;case 1:oy(e,t,n,r);break;case 3:oy(e,t,n,r),i&&iv&&(e=e.containerInfo,(e=e.nodeType===9?e.body:e.nodeName===`HTML`?e.ownerDocument.body:e).style.viewTransitionName===`root`&&(e.style.viewTransitionName=``),(e=e.ownerDocument.documentElement)!==null&&e.style.viewTransitionName===`none`&&(e.style.viewTransitionName=``)),a&2048&&(a=null,t.alternate!==null&&(a=t.alternate.memoizedState.cache),(t=t.memoizedState.cache)!==a&&(t.refCount++,a!=null&&Cu(a)));break;case 12:if(a&2048){oy(e,t,n,r),a=t.stateNode;try{var o=t.memoizedProps,s=o.id,c=o.onPostCommit;typeof c==`function`&&c(s,t.alternate===null?`mount`:`update`,a.passiveEffectDuration,-0)}catch(e){c3(t,t.return,e)}}else oy(e,t,n,r);break;case 31:case 13:oy(e,t,n,r);break;case 23:break;case 22:o=t.stateNode,s=t.alternate,t.memoizedState===null?(i&&s!==null&&s.memoizedState!==null&&y0(t),o._visibility&2?oy(e,t,n,r):(o._visibility|=2,cy(e,t,n,r,!!(t.subtreeFlags&10256)||!1))):(i&&s!==null&&s.memoizedState===null&&y0(s),o._visibility&2?oy(e,t,n,r):ly(e,t)),a&2048&&iy(s,t);break;case 24:oy(e,t,n,r),a&2048&&ay(t.alternate,t);break;case 30:i&&(a=t.alternate)!==null&&(f0(a.child,!0),f0(t.child,!0)),oy(e,t,n,r);break;default:oy(e,t,n,r)}}function cy(e,t,n,r,i){for(i&&=!!(t.subtreeFlags&10256)||!1,t=t.child;t!==null;){var a=e,o=t,s=n,c=r,l=o.flags;switch(o.tag){case 0:case 11:case 15:cy(a,o,s,c,i),p1(8,o);break;case 23:break;case 22:var u=o.stateNode;o.memoizedState===null?(u._visibility|=2,cy(a,o,s,c,i)):u._visibility&2?cy(a,o,s,c,i):ly(a,o),i&&l&2048&&iy(o.alternate,o);break;case 24:cy(a,o,s,c,i),i&&l&2048&&ay(o.alternate,o);break;default:cy(a,o,s,c,i)}t=t.sibling}}function ly(e,t){if(t.subtreeFlags&10256)for(t=t.child;t!==null;){var n=e,r=t,i=r.flags;switch(r.tag){case 22:ly(n,r),i&2048&&iy(r.alternate,r);break;case 24:ly(n,r),i&2048&&ay(r.alternate,r);break;default:ly(n,r)}t=t.sibling}}var uy=8192;function dy(e,t,n){if(e.subtreeFlags&uy)for(e=e.child;e!==null;)fy(e,t,n),e=e.sibling}function fy(e,t,n){switch(e.tag){case 26:dy(e,t,n),e.flags&uy&&(e.memoizedState===null?(e=e.stateNode,(t&335544128)===t&&s5(n,e)):c5(n,xv,e.memoizedState,e.memoizedProps));break;case 5:dy(e,t,n),e.flags&uy&&(e=e.stateNode,(t&335544128)===t&&s5(n,e));break;case 3:case 4:var r=xv;xv=fx(e.stateNode.containerInfo),dy(e,t,n),xv=r;break;case 22:e.memoizedState===null&&((r=e.alternate)!==null&&r.memoizedState!==null?(r=uy,uy=16777216,dy(e,t,n),uy=r):dy(e,t,n));break;case 30:if((e.flags&uy)!==0&&(r=e.memoizedProps.name)!=null&&r!==`auto`){var i=e.stateNode;i.paired=null,a0===null&&(a0=new Map),a0.set(r,i)}dy(e,t,n);break;default:dy(e,t,n)}}function py(e){var t=e.alternate;if(t!==null&&(e=t.child)!==null){t.child=null;do t=e.sibling,e.sibling=null,e=t;while(e!==null)}}function my(e){var t=e.deletions;if(e.flags&16){if(t!==null)for(var n=0;n<t.length;n++){var r=t[n];ev=r,_y(r,e)}py(e)}if(e.subtreeFlags&10256)for(e=e.child;e!==null;)hy(e),e=e.sibling}function hy(e){switch(e.tag){case 0:case 11:case 15:my(e),e.flags&2048&&m1(9,e,e.return);break;case 3:case 12:my(e);break;case 22:var t=e.stateNode;e.memoizedState!==null&&t._visibility&2&&(e.return===null||e.return.tag!==13)?(t._visibility&=-3,gy(e)):my(e);break;default:my(e)}}function gy(e){var t=e.deletions;if(e.flags&16){if(t!==null)for(var n=0;n<t.length;n++){var r=t[n];ev=r,_y(r,e)}py(e)}for(e=e.child;e!==null;){switch((t=e).tag){case 0:case 11:case 15:m1(8,t,t.return),gy(t);break;case 22:(n=t.stateNode)._visibility&2&&(n._visibility&=-3,gy(t));break;default:gy(t)}e=e.sibling}}function _y(e,t){for(;ev!==null;){var n=ev;switch(n.tag){case 0:case 11:case 15:m1(8,n,t);break;case 23:case 22:if(n.memoizedState!==null&&n.memoizedState.cachePool!==null){var r=n.memoizedState.cachePool.pool;r!=null&&r.refCount++}break;case 24:Cu(n.memoizedState.cache)}if((r=n.child)!==null)r.return=n,ev=r;else for(n=e;ev!==null;){r=ev;var i=r.sibling,a=r.return;if(dv(r),r===n){ev=null;break}if(i!==null){i.return=a,ev=i;break}ev=a}}}var vy={getCacheForType:function(e){var t=hu(xu),n=t.data.get(e);return n===void 0&&(n=e(),t.data.set(e,n)),n},cacheSignal:function(){return hu(xu).controller.signal}},yy=typeof WeakMap==`function`?WeakMap:Map,by=0,xy=null,X=null,Z=0,Sy=0,Cy=null,wy=!1,Ty=!1,Ey=!1,e2=0,t2=0,n2=0,r2=0,i2=0,a2=0,o2=0,s2=null,c2=null,l2=!1,u2=0,d2=0,f2=1/0,p2=null,m2=null,h2=0,g2=null,_2=null,v2=0,y2=0,b2=null,x2=null,S2=null,C2=null,Q=null,w2=0,T2=null;function E2(){return by&2&&Z!==0?Z&-Z:I.T===null?hn():e6()}function e4(){if(a2===0){if(!(Z&536870912)||q){var e=Tt;!((Tt<<=1)&3932160)&&(Tt=262144),a2=e}else a2=536870912}return(e=bf.current)!==null&&(e.flags|=32),a2}function t4(e,t){if(t!=null){var n=e.stateNode,r=n.ref;r===null&&(r=n.ref=e8(sc(e.memoizedProps,n))),C2===null&&(C2=[]),C2.push(t.bind(null,r))}}function n4(e,t,n){(e===xy&&(Sy===2||Sy===9)||e.cancelPendingCommit!==null)&&(l4(e,0),o4(e,Z,a2,!1)),cn(e,n),by&2&&e===xy||(e===xy&&(!(by&2)&&(r2|=n),t2===4&&o4(e,Z,a2,!1)),b3(e))}function r4(e,t,n){if(by&6)throw Error(i(327));var r=!n&&!(t&127)&&(t&e.expiredLanes)===0||nn(e,t),a=r?_4(e,t):h4(e,t,!0),o=r;do{if(a===0){Ty&&!r&&o4(e,t,0,!1);break}if(n=e.current.alternate,o&&!a4(n))a=h4(e,t,!1),o=!1;else{if(a===2){if(o=t,e.errorRecoveryDisabledLanes&o)var s=0;else s=e.pendingLanes&-536870913,s=s===0?s&536870912?536870912:0:s;if(s!==0){t=s;e:{var c=e;a=s2;var l=c.current.memoizedState.isDehydrated;if(l&&(l4(c,s).flags|=256),(s=h4(c,s,!1))!==2&&s!==6){if(Ey&&!l){c.errorRecoveryDisabledLanes|=o,r2|=o,a=4;break e}o=c2,c2=a,o!==null&&(c2===null?c2=o:c2.push.apply(c2,o))}a=s}if(o=!1,a!==2)continue}}if(a===1){l4(e,0),o4(e,t,0,!0);break}e:{switch(r=e,o=a){case 0:case 1:throw Error(i(345));case 4:if((t&4194048)!==t&&(t&62914560)!==t)break;case 6:o4(r,t,a2,!wy);break e;case 2:c2=null;break;case 3:case 5:break;default:throw Error(i(329))}if((t&62914560)===t&&(a=u2+300-lt(),10<a)){if(o4(r,t,a2,!wy),tn(r,0,!0)!==0)break e;v2=t,r.timeoutHandle=lb(i4.bind(null,r,n,c2,p2,l2,t,a2,r2,o2,wy,o,`Throttled`,-0,0),a);break e}i4(r,n,c2,p2,l2,t,a2,r2,o2,wy,o,null,-0,0)}break}}while(1);b3(e)}function i4(e,t,n,r,i,a,o,s,c,l,u,d,f,p){e.timeoutHandle=-1;var m=t.subtreeFlags,h=(a&335544064)===a;d=null,(h||m&8192||(m&16785408)==16785408)&&(d={stylesheets:null,count:0,imgCount:0,imgBytes:0,suspenseyImages:[],waitingForImages:!0,waitingForViewTransition:!1,unsuspend:di},a0=null,fy(t,a,d),h&&(m=d,h=e.containerInfo,(h=(h.nodeType===9?h:h.ownerDocument).__reactViewTransition)!=null&&(m.count++,m.waitingForViewTransition=!0,m=f5.bind(m),h.finished.then(m,m))),m=(a&62914560)===a?u2-lt():(a&4194048)===a?d2-lt():0,(m=u5(d,m))!==null)?(v2=a,e.cancelPendingCommit=m(w4.bind(null,e,t,a,n,r,i,o,s,c,l,u,d,null,f,p)),o4(e,a,o,!l)):w4(e,t,a,n,r,i,o,s,c,l,u,d)}function a4(e){for(var t=e;;){var n=t.tag;if((n===0||n===11||n===15)&&t.flags&16384&&(n=t.updateQueue)!==null&&(n=n.stores)!==null)for(var r=0;r<n.length;r++){var i=n[r],a=i.getSnapshot;i=i.value;try{if(!is(a(),i))return!1}catch{return!1}}if(n=t.child,t.subtreeFlags&16384&&n!==null)n.return=t,t=n;else{if(t===e)break;for(;t.sibling===null;){if(t.return===null||t.return===e)return!0;t=t.return}t.sibling.return=t.return,t=t.sibling}}return!0}function o4(e,t,n,r){t=rn(e,t),t&=~i2,t&=~r2,e.suspendedLanes|=t,e.pingedLanes&=~t,r&&(e.warmLanes|=t),r=e.expirationTimes;for(var i=t;0<i;){var a=31-xt(i),o=1<<a;r[a]=-1,i&=~o}n!==0&&un(e,n,t)}function s4(){return by&6?!0:(x3(0,!1),!1)}function c4(){if(X!==null){if(Sy===0)var e=X.return;else e=X,su=ou=null,Sp(e),xd=null,Sd=0,e=X;for(;e!==null;)f1(e.alternate,e),e=e.return;X=null}}function l4(e,t){var n=e.timeoutHandle;return n!==-1&&(e.timeoutHandle=-1,ub(n)),(n=e.cancelPendingCommit)!==null&&(e.cancelPendingCommit=null,n()),v2=0,c4(),xy=e,X=n=wc(e.current,null),Z=t,Sy=0,Cy=null,wy=!1,Ty=nn(e,t),Ey=!1,o2=a2=i2=r2=n2=t2=0,c2=s2=null,l2=!1,e2=rn(e,t),mc(),n}function u4(e,t){J=null,I.H=ag,t===dd||t===pd?(t=yd(),Sy=3):t===fd?(t=yd(),Sy=4):Sy=t===Cg?8:typeof t==`object`&&t&&typeof t.then==`function`?6:1,Cy=t,X===null&&(t2=1,_g(e,al(t,e.current)))}function d4(){var e=bf.current;return e===null?!0:(Z&4194048)===Z?xf===null:(Z&62914560)===Z||Z&536870912?e===xf:!1}function f4(){var e=I.H;return I.H=ag,e===null?ag:e}function p4(){var e=I.A;return I.A=vy,e}function m4(){t2=4,wy||(Z&4194048)!==Z&&bf.current!==null||(Ty=!0),!(n2&0x7ffffff)&&!(r2&0x7ffffff)||xy===null||o4(xy,Z,a2,!1)}function h4(e,t,n){var r=by;by|=2;var i=f4(),a=p4();(xy!==e||Z!==t)&&(p2=null,l4(e,t)),t=!1;var o=t2;e:do try{if(Sy!==0&&X!==null){var s=X,c=Cy;switch(Sy){case 8:c4(),o=6;break e;case 3:case 2:case 9:case 6:bf.current===null&&(t=!0);var l=Sy;if(Sy=0,Cy=null,x4(e,s,c,l),n&&Ty){o=0;break e}break;default:l=Sy,Sy=0,Cy=null,x4(e,s,c,l)}}g4(),o=t2;break}catch(t){u4(e,t)}while(1);return t&&e.shellSuspendCounter++,su=ou=null,by=r,I.H=i,I.A=a,X===null&&(xy=null,Z=0,mc()),o}function g4(){for(;X!==null;)y4(X)}function _4(e,t){var n=by;by|=2;var r=f4(),a=p4();xy!==e||Z!==t?(p2=null,f2=lt()+500,l4(e,t)):Ty=nn(e,t);e:do try{if(Sy!==0&&X!==null){t=X;var o=Cy;t:switch(Sy){case 1:Sy=0,Cy=null,x4(e,t,o,1);break;case 2:case 9:if(hd(o)){Sy=0,Cy=null,b4(t);break}t=function(){Sy!==2&&Sy!==9||xy!==e||(Sy=7),b3(e)},o.then(t,t);break e;case 3:Sy=7;break e;case 4:Sy=5;break e;case 7:hd(o)?(Sy=0,Cy=null,b4(t)):(Sy=0,Cy=null,x4(e,t,o,7));break;case 5:var s=null;switch(X.tag){case 26:s=X.memoizedState;case 5:case 27:var c=X;if(s?a5(s):c.stateNode.complete){Sy=0,Cy=null;var l=c.sibling;if(l!==null)X=l;else{var u=c.return;u===null?X=null:(X=u,S4(u))}break t}}Sy=0,Cy=null,x4(e,t,o,5);break;case 6:Sy=0,Cy=null,x4(e,t,o,6);break;case 8:c4(),t2=6;break e;default:throw Error(i(462))}}v4();break}catch(t){u4(e,t)}while(1);return su=ou=null,I.H=r,I.A=a,by=n,X===null?(xy=null,Z=0,mc(),t2):0}function v4(){for(;X!==null&&!st();)y4(X)}function y4(e){var t=r1(e.alternate,e,e2);e.memoizedProps=e.pendingProps,t===null?S4(e):X=t}function b4(e){var t=e,n=t.alternate;switch(t.tag){case 15:case 0:t=u_(n,t,t.pendingProps,t.type,void 0,Z);break;case 11:t=u_(n,t,t.pendingProps,t.type.render,t.ref,Z);break;case 5:Sp(t);var r=t;r===bl&&(q?(eu(r),r.tag===5&&r.stateNode!=null&&(xl=r.stateNode)):(eu(r),q=!0));default:f1(n,t),t=X=Tc(t,e2),t=r1(n,t,e2)}e.memoizedProps=e.pendingProps,t===null?S4(e):X=t}function x4(e,t,n,r){su=ou=null,Sp(t),xd=null,Sd=0;var i=t.return;try{if(Sg(e,i,t,n,Z)){t2=1,_g(e,al(n,e.current)),X=null;return}}catch(t){if(i!==null)throw X=i,t;t2=1,_g(e,al(n,e.current)),X=null;return}t.flags&32768?(q||r===1?e=!0:Ty||Z&536870912?e=!1:(wy=e=!0,(r===2||r===9||r===3||r===6)&&(r=bf.current)!==null&&r.tag===13&&(r.flags|=16384)),C4(t,e)):S4(t)}function S4(e){var t=e;do{if(t.flags&32768){C4(t,wy);return}e=t.return;var n=u1(t.alternate,t,e2);if(n!==null){X=n;return}if((t=t.sibling)!==null){X=t;return}X=t=e}while(t!==null);t2===0&&(t2=5)}function C4(e,t){do{var n=d1(e.alternate,e);if(n!==null){n.flags&=32767,X=n;return}if((n=e.return)!==null&&(n.flags|=32768,n.subtreeFlags=0,n.deletions=null),!t&&(e=e.sibling)!==null){X=e;return}X=e=n}while(e!==null);t2=6,X=null}function w4(e,t,n,r,a,o,s,c,l,u,d,f){e.cancelPendingCommit=null;do a3();while(h2!==0);if(by&6)throw Error(i(327));if(t!==null){if(t===e.current)throw Error(i(177));e===xy&&(X=xy=null,Z=0),_2=t,g2=e,v2=n,b2=a,x2=r,T4(e,t,n,s,c,l,f)}}function T4(e,t,n,r,i,a,o){var s=t.lanes|t.childLanes;if(y2=s,s|=pc,ln(e,n,s,r,i,a),C2=null,(n&335544064)===n?(Q=function(e){var t=e.transitionTypes;return e.transitionTypes=null,t}(e),r=10262):(Q=null,r=10256),(t.subtreeFlags&r)!==0||(t.flags&r)!==0?(e.callbackNode=null,e.callbackPriority=0,function(e,t){return at(e,t)}(pt,function(){return o3(),null})):(e.callbackNode=null,e.callbackPriority=0),i0=!1,r=!!(t.flags&13878),t.subtreeFlags&13878||r){r=I.T,I.T=null,i=L.p,L.p=2,a=by,by|=4;try{av(e,t,n)}finally{by=a,L.p=i,I.T=r}}h2=1,i0?S2=Tb(o,e.containerInfo,Q,t3,n3,e3,r3,o3,E4,null,null):(t3(),n3(),r3())}function E4(e){h2!==0&&(0,g2.onRecoverableError)(e,{componentStack:null})}function e3(){h2===3&&(h2=0,Ev(_2,g2),h2=4)}function t3(){if(h2===1){h2=0;var e=g2,t=_2,n=v2,r=!!(t.flags&13878);if(t.subtreeFlags&13878||r){r=I.T,I.T=null;var i=L.p;L.p=2;var a=by;by|=4;try{nv=rv=!1,Sv(t,e,n),n=nb;var o=us(e.containerInfo),s=n.focusedElem,c=n.selectionRange;if(o!==s&&s&&s.ownerDocument&&ls(s.ownerDocument.documentElement,s)){if(c!==null&&ds(s)){var l=c.start,u=c.end;if(u===void 0&&(u=l),`selectionStart`in s)s.selectionStart=l,s.selectionEnd=Math.min(u,s.value.length);else{var d=s.ownerDocument||document,f=d&&d.defaultView||window;if(f.getSelection){var p=f.getSelection(),m=s.textContent.length,h=Math.min(c.start,m),g=c.end===void 0?h:Math.min(c.end,m);!p.extend&&h>g&&(o=g,g=h,h=o);var _=cs(s,h),v=cs(s,g);if(_&&v&&(p.rangeCount!==1||p.anchorNode!==_.node||p.anchorOffset!==_.offset||p.focusNode!==v.node||p.focusOffset!==v.offset)){var y=d.createRange();y.setStart(_.node,_.offset),p.removeAllRanges(),h>g?(p.addRange(y),p.extend(v.node,v.offset)):(y.setEnd(v.node,v.offset),p.addRange(y))}}}}for(d=[],p=s;p=p.parentNode;)p.nodeType===1&&d.push({element:p,left:p.scrollLeft,top:p.scrollTop});for(typeof s.focus==`function`&&s.focus(),s=0;s<d.length;s++){var b=d[s];b.element.scrollLeft=b.left,b.element.scrollTop=b.top}}T5=!!tb,nb=tb=null}finally{by=a,L.p=i,I.T=r}}e.current=t,h2=2}}function n3(){if(h2===2){h2=0;var e=g2,t=_2,n=!!(t.flags&8772);if(t.subtreeFlags&8772||n){n=I.T,I.T=null;var r=L.p;L.p=2;var i=by;by|=4;try{sv(e,t.alternate,t)}finally{by=i,L.p=r,I.T=n}}h2=3}}function r3(){if(h2===4||h2===3){h2=0;var e=S2;S2=null,ct();var t=g2,n=_2,r=v2,i=x2,a=(r&335544064)===r?10262:10256;if((n.subtreeFlags&a)!==0||(n.flags&a)!==0?h2=5:(h2=0,_2=g2=null,i3(t,t.pendingLanes)),(a=t.pendingLanes)===0&&(m2=null),mn(r),n=n.stateNode,B&&typeof B.onCommitFiberRoot==`function`)try{B.onCommitFiberRoot(yt,n,void 0,(n.current.flags&128)==128)}catch{}if(i!==null){n=I.T,a=L.p,L.p=2,I.T=null;try{for(var o=t.onRecoverableError,s=0;s<i.length;s++){var c=i[s];o(c.value,{componentStack:c.stack})}}finally{I.T=n,L.p=a}}if(i=C2,o=Q,Q=null,i!==null&&(C2=null,o===null&&(o=[]),e!==null))for(c=0;c<i.length;c++)(n=(0,i[c])(o))!==void 0&&e.finished.finally(n);v2&3&&a3(),b3(t),a=t.pendingLanes,r&261930&&a&42?t===T2?w2++:(w2=0,T2=t):(w2=0,T2=null),x3(0,!1)}}function i3(e,t){(e.pooledCacheLanes&=t)===0&&(t=e.pooledCache)!=null&&(e.pooledCache=null,Cu(t))}function a3(){return S2!==null&&(S2.skipTransition(),S2=null),t3(),n3(),r3(),o3()}function o3(){if(h2!==5)return!1;var e=g2,t=y2;y2=0;var n=mn(v2),r=I.T,a=L.p;try{L.p=32>n?32:n,I.T=null,n=b2,b2=null;var o=g2,s=v2;if(h2=0,_2=g2=null,v2=0,by&6)throw Error(i(331));var c=by;if(by|=4,hy(o.current),sy(o,o.current,s,n),by=c,x3(0,!1),B&&typeof B.onPostCommitFiberRoot==`function`)try{B.onPostCommitFiberRoot(yt,o)}catch{}return!0}finally{L.p=a,I.T=r,i3(e,t)}}function s3(e,t,n){t=al(n,t),t=yg(e.stateNode,t,2),(e=sf(e,t,2))!==null&&(cn(e,2),b3(e))}function c3(e,t,n){if(e.tag===3)s3(e,e,n);else for(;t!==null;){if(t.tag===3){s3(t,e,n);break}if(t.tag===1){var r=t.stateNode;if(typeof t.type.getDerivedStateFromError==`function`||typeof r.componentDidCatch==`function`&&(m2===null||!m2.has(r))){e=al(n,e),n=bg(2),(r=sf(t,n,2))!==null&&(xg(n,r,t,e),cn(r,2),b3(r));break}}t=t.return}}function l3(e,t,n){var r=e.pingCache;if(r===null){r=e.pingCache=new yy;var i=new Set;r.set(t,i)}else(i=r.get(t))===void 0&&(i=new Set,r.set(t,i));i.has(n)||(Ey=!0,i.add(n),e=u3.bind(null,e,t,n),t.then(e,e))}function u3(e,t,n){var r=e.pingCache;r!==null&&r.delete(t),e.pingedLanes|=e.suspendedLanes&n,e.warmLanes&=~n,xy===e&&(Z&n)===n&&(t2===4||t2===3&&(Z&62914560)===Z&&300>lt()-u2?by&2?i2|=n:l4(e,0):i2|=n,o2===Z&&(o2=0)),b3(e)}function d3(e,t){t===0&&(t=on()),(e=_c(e,t))!==null&&(cn(e,t),b3(e))}function f3(e){var t=e.memoizedState,n=0;t!==null&&(n=t.retryLane),d3(e,n)}function p3(e,t){var n=0;switch(e.tag){case 31:case 13:var r=e.stateNode,a=e.memoizedState;a!==null&&(n=a.retryLane);break;case 19:r=e.stateNode;break;case 22:r=e.stateNode._retryCache;break;default:throw Error(i(314))}r!==null&&r.delete(t),d3(e,n)}var m3=null,h3=null,g3=!1,_3=!1,v3=!1,y3=0;function b3(e){e!==h3&&e.next===null&&(h3===null?m3=h3=e:h3=h3.next=e),_3=!0,g3||(g3=!0,pb(function(){by&6?at(dt,S3):C3()}))}function x3(e,t){if(!v3&&_3){v3=!0;do for(var n=!1,r=m3;r!==null;){if(!t){if(e!==0){var i=r.pendingLanes;if(i===0)var a=0;else{var o=r.suspendedLanes,s=r.pingedLanes;a=(1<<31-xt(42|e)+1)-1,a&=i&~(o&~s),a=a&0xc000095?a&0xc000095|1:a?a|2:0}a!==0&&(n=!0,E3(r,a))}else a=Z,!((a=tn(r,r===xy?a:0,r.cancelPendingCommit!==null||r.timeoutHandle!==-1))&3)||nn(r,a)||(n=!0,E3(r,a))}r=r.next}while(n);v3=!1}}function S3(){C3()}function C3(){_3=g3=!1;var e=0;y3!==0&&function(){var e=window.event;return e&&e.type===`popstate`?e!==cb&&(cb=e,!0):(cb=null,!1)}()&&(e=y3);for(var t=lt(),n=null,r=m3;r!==null;){var i=r.next,a=w3(r,t);a===0?(r.next=null,n===null?m3=i:n.next=i,i===null&&(h3=n)):(n=r,(e!==0||a&3)&&(_3=!0)),r=i}h2!==0&&h2!==5||x3(e,!1),y3!==0&&(y3=0)}function w3(e,t){for(var n=e.suspendedLanes,r=e.pingedLanes,i=e.expirationTimes,a=e.pendingLanes&-62914561;0<a;){var o=31-xt(a),s=1<<o,c=i[o];c===-1?((s&n)===0||(s&r)!==0)&&(i[o]=an(s,t)):c<=t&&(e.expiredLanes|=s),a&=~s}if(t=xy,n=Z,n=tn(e,e===t?n:0,e.cancelPendingCommit!==null||e.timeoutHandle!==-1),r=e.callbackNode,n===0||e===t&&(Sy===2||Sy===9)||e.cancelPendingCommit!==null)return r!==null&&r!==null&&ot(r),e.callbackNode=null,e.callbackPriority=0;if(!(n&3)||nn(e,n)){if((t=n&-n)===e.callbackPriority)return t;switch(r!==null&&ot(r),mn(n)){case 2:case 8:n=ft;break;case 32:n=pt;break;case 268435456:n=ht;break;default:n=pt}return r=T3.bind(null,e),n=at(n,r),e.callbackPriority=t,e.callbackNode=n,t}return r!==null&&r!==null&&ot(r),e.callbackPriority=2,e.callbackNode=null,2}function T3(e,t){if(h2!==0&&h2!==5)return e.callbackNode=null,e.callbackPriority=0,null;var n=e.callbackNode;if(a3()&&e.callbackNode!==n)return null;var r=Z;return(r=tn(e,e===xy?r:0,e.cancelPendingCommit!==null||e.timeoutHandle!==-1))===0?null:(r4(e,r,t),w3(e,lt()),e.callbackNode!=null&&e.callbackNode===n?T3.bind(null,e):null)}function E3(e,t){if(a3())return null;r4(e,t,!0)}function e6(){if(y3===0){var e=td;e===0&&(e=wt,!((wt<<=1)&261888)&&(wt=256)),y3=e}return y3}function t6(e){return e==null||typeof e==`symbol`||typeof e==`boolean`?null:typeof e==`function`?e:ui(e)}function n6(e,t,n,r,i){if(t===`submit`&&n&&n.stateNode===i){var a=t6((i[yn]||null).action),o=r.submitter;o&&(t=(t=o[yn]||null)?t6(t.formAction):o.getAttribute(`formAction`))!==null&&(a=t,o=null);var s=new ia(`action`,`action`,null,r,i);e.push({event:s,listeners:[{instance:null,listener:function(){if(r.defaultPrevented){if(y3!==0){var e=new FormData(i,o);vh(n,{pending:!0,data:e,method:i.method,action:a},null,e)}}else typeof a==`function`&&(s.preventDefault(),e=new FormData(i,o),vh(n,{pending:!0,data:e,method:i.method,action:a},a,e))},currentTarget:i}]})}}for(var r6=0;r6<ic.length;r6++){var i6=ic[r6];ac(i6.toLowerCase(),`on`+(i6[0].toUpperCase()+i6.slice(1)))}ac(Cs,`onAnimationEnd`),ac(ws,`onAnimationIteration`),ac(Ts,`onAnimationStart`),ac(`dblclick`,`onDoubleClick`),ac(`focusin`,`onFocus`),ac(`focusout`,`onBlur`),ac(Es,`onTransitionRun`),ac(ec,`onTransitionStart`),ac(tc,`onTransitionCancel`),ac(nc,`onTransitionEnd`),ur(`onMouseEnter`,[`mouseout`,`mouseover`]),ur(`onMouseLeave`,[`mouseout`,`mouseover`]),ur(`onPointerEnter`,[`pointerout`,`pointerover`]),ur(`onPointerLeave`,[`pointerout`,`pointerover`]),lr(`onChange`,`change click focusin focusout input keydown keyup selectionchange`.split(` `)),lr(`onSelect`,`focusout contextmenu dragend focusin keydown keyup mousedown mouseup selectionchange`.split(` `)),lr(`onBeforeInput`,[`compositionend`,`keypress`,`textInput`,`paste`]),lr(`onCompositionEnd`,`compositionend focusout keydown keypress keyup mousedown`.split(` `)),lr(`onCompositionStart`,`compositionstart focusout keydown keypress keyup mousedown`.split(` `)),lr(`onCompositionUpdate`,`compositionupdate focusout keydown keypress keyup mousedown`.split(` `));var a6=`abort canplay canplaythrough durationchange emptied encrypted ended error loadeddata loadedmetadata loadstart pause play playing progress ratechange resize seeked seeking stalled suspend timeupdate volumechange waiting`.split(` `),o6=new Set(`beforetoggle cancel close invalid load scroll scrollend toggle`.split(` `).concat(a6));function s6(e,t){t=!!(t&4);for(var n=0;n<e.length;n++){var r=e[n],i=r.event;r=r.listeners;e:{var a=void 0;if(t)for(var o=r.length-1;0<=o;o--){var s=r[o],c=s.instance,l=s.currentTarget;if(s=s.listener,c!==a&&i.isPropagationStopped())break e;a=s,i.currentTarget=l;try{a(i)}catch(e){uc(e)}i.currentTarget=null,a=c}else for(o=0;o<r.length;o++){if(s=r[o],c=s.instance,l=s.currentTarget,s=s.listener,c!==a&&i.isPropagationStopped())break e;a=s,i.currentTarget=l;try{a(i)}catch(e){uc(e)}i.currentTarget=null,a=c}}}}function $(e,t){var n=t[xn];n===void 0&&(n=t[xn]=new Set);var r=e+`__bubble`;n.has(r)||(d6(t,e,2,!1),n.add(r))}function c6(e,t,n){var r=0;t&&(r|=4),d6(n,e,r,t)}var l6=`_reactListening`+Math.random().toString(36).slice(2);function u6(e){if(!e[l6]){e[l6]=!0,sr.forEach(function(t){t!==`selectionchange`&&(o6.has(t)||c6(t,!1,e),c6(t,!0,e))});var t=e.nodeType===9?e:e.ownerDocument;t===null||t[l6]||(t[l6]=!0,c6(`selectionchange`,!1,t))}}function d6(e,t,n,r){switch(a7(t)){case 2:var i=E5;break;case 8:i=e7;break;default:i=t7}n=i.bind(null,t,n,e),i=void 0,!bi||t!==`touchstart`&&t!==`touchmove`&&t!==`wheel`||(i=!0),r?i===void 0?e.addEventListener(t,n,!0):e.addEventListener(t,n,{capture:!0,passive:i}):i===void 0?e.addEventListener(t,n,!1):e.addEventListener(t,n,{passive:i})}function f6(e,t,n,r,i){var o=r;if(!(t&1)&&!(t&2)&&r!==null)e:for(;;){if(r===null)return;var s=r.tag;if(s===3||s===4){var c=r.stateNode.containerInfo;if(c===i)break;if(s===4)for(s=r.return;s!==null;){var l=s.tag;if((l===3||l===4)&&s.stateNode.containerInfo===i)return;s=s.return}for(;c!==null;){if((s=tr(c))===null)return;if((l=s.tag)===5||l===6||l===26||l===27){r=o=s;continue e}c=c.parentNode}}r=r.return}_i(function(){var r=o,i=W(n),s=[];e:{var c=rc.get(e);if(c!==void 0){var l=ia,u=e;switch(e){case`keypress`:if(Ei(n)===0)break e;case`keydown`:case`keyup`:l=ba;break;case`focusin`:u=`focus`,l=fa;break;case`focusout`:u=`blur`,l=fa;break;case`beforeblur`:case`afterblur`:l=fa;break;case`click`:if(n.button===2)break e;case`auxclick`:case`dblclick`:case`mousedown`:case`mousemove`:case`mouseup`:case`mouseout`:case`mouseover`:case`contextmenu`:l=ua;break;case`drag`:case`dragend`:case`dragenter`:case`dragexit`:case`dragleave`:case`dragover`:case`dragstart`:case`drop`:l=da;break;case`touchcancel`:case`touchend`:case`touchmove`:case`touchstart`:l=Ca;break;case Cs:case ws:case Ts:l=K;break;case nc:l=wa;break;case`scroll`:case`scrollend`:l=G;break;case`wheel`:l=Ta;break;case`copy`:case`cut`:case`paste`:l=pa;break;case`gotpointercapture`:case`lostpointercapture`:case`pointercancel`:case`pointerdown`:case`pointermove`:case`pointerout`:case`pointerover`:case`pointerup`:l=xa;break;case`submit`:l=Sa;break;case`toggle`:case`beforetoggle`:l=Ea}var d=!!(t&4),f=!d&&(e===`scroll`||e===`scrollend`),p=d?c===null?null:c+`Capture`:c;d=[];for(var m=r,h;m!==null;){var g=m;if(h=g.stateNode,(g=g.tag)!==5&&g!==26&&g!==27||h===null||p===null||(g=vi(m,p))!=null&&d.push(p6(m,g,h)),f)break;m=m.return}0<d.length&&(c=new l(c,u,null,n,i),s.push({event:c,listeners:d}))}}if(!(t&7)){e:{if(l=e===`mouseover`||e===`pointerover`,c=e===`mouseout`||e===`pointerout`,l&&n!==fi&&(u=n.relatedTarget||n.fromElement)&&(tr(u)||u[bn]))break e;(c||l)&&(u=i.window===i?i:(l=i.ownerDocument)?l.defaultView||l.parentWindow:window,c?(l=n.relatedTarget||n.toElement,c=r,(l=l?tr(l):null)!==null&&(f=a(l),d=l.tag,l!==f||d!==5&&d!==27&&d!==6)&&(l=null)):(c=null,l=r),c!==l&&(d=ua,g=`onMouseLeave`,p=`onMouseEnter`,m=`mouse`,(e===`pointerout`||e===`pointerover`)&&(d=xa,g=`onPointerLeave`,p=`onPointerEnter`,m=`pointer`),f=c==null?u:rr(c),h=l==null?u:rr(l),u=new d(g,m+`leave`,c,n,i),u.target=f,u.relatedTarget=h,g=null,tr(i)===r&&(d=new d(p,m+`enter`,l,n,i),d.target=h,d.relatedTarget=f,g=d),f=g,d=c&&l?C(c,l,h6):null,c!==null&&g6(s,u,c,d,!1),l!==null&&f!==null&&g6(s,f,l,d,!0)))}e:{if(c=r?rr(r):window,(l=c.nodeName&&c.nodeName.toLowerCase())===`select`||l===`input`&&c.type===`file`)var _=bo;else if(mo(c)){if(xo)_=rs;else{_=ts;var v=es}}else!(l=c.nodeName)||l.toLowerCase()!==`input`||c.type!==`checkbox`&&c.type!==`radio`?r&&si(r.elementType)&&(_=bo):_=ns;if(_&&=_(e,r)){ho(s,_,n,i);break e}v&&v(e,c,r)}switch(v=r?rr(r):window,e){case`focusin`:(mo(v)||v.contentEditable===`true`)&&(ps=v,ms=r,hs=null);break;case`focusout`:hs=ms=ps=null;break;case`mousedown`:gs=!0;break;case`contextmenu`:case`mouseup`:case`dragend`:gs=!1,_s(s,n,i);break;case`selectionchange`:if(fs)break;case`keydown`:case`keyup`:_s(s,n,i)}var y;if(to)e:{switch(e){case`compositionstart`:var b=`onCompositionStart`;break e;case`compositionend`:b=`onCompositionEnd`;break e;case`compositionupdate`:b=`onCompositionUpdate`;break e}b=void 0}else lo?so(e,n)&&(b=`onCompositionEnd`):e===`keydown`&&n.keyCode===229&&(b=`onCompositionStart`);b&&(io&&n.locale!==`ko`&&(lo||b!==`onCompositionStart`?b===`onCompositionEnd`&&lo&&(y=Ti()):(Si=i,Ci=`value`in Si?Si.value:Si.textContent,lo=!0)),v=m6(r,b),0<v.length&&(b=new ma(b,e,null,n,i),s.push({event:b,listeners:v}),(y||(y=co(n))!==null)&&(b.data=y))),(y=ro?uo(e,n):fo(e,n))&&(b=m6(r,`onBeforeInput`),0<b.length&&(v=new ma(`onBeforeInput`,`beforeinput`,null,n,i),s.push({event:v,listeners:b}),v.data=y)),n6(s,e,r,n,i)}s6(s,t)})}function p6(e,t,n){return{instance:e,listener:t,currentTarget:n}}function m6(e,t){for(var n=t+`Capture`,r=[];e!==null;){var i=e,a=i.stateNode;if((i=i.tag)!==5&&i!==26&&i!==27||a===null||((i=vi(e,n))!=null&&r.unshift(p6(e,i,a)),(i=vi(e,t))!=null&&r.push(p6(e,i,a))),e.tag===3)return r;e=e.return}return[]}function h6(e){if(e===null)return null;do e=e.return;while(e&&e.tag!==5&&e.tag!==27);return e||null}function g6(e,t,n,r,i){for(var a=t._reactName,o=[];n!==null&&n!==r;){var s=n,c=s.alternate,l=s.stateNode;if(s=s.tag,c!==null&&c===r)break;s!==5&&s!==26&&s!==27||l===null||(c=l,i?(l=vi(n,a))!=null&&o.unshift(p6(n,l,c)):i||(l=vi(n,a))!=null&&o.push(p6(n,l,c))),n=n.return}o.length!==0&&e.push({event:t,listeners:o})}var _6=/\r\n?/g,v6=/\u0000|\uFFFD/g;function y6(e){return(typeof e==`string`?e:``+e).replace(_6,`
`).replace(v6,``)}function b6(e,t){return t=y6(t),y6(e)===t}function x6(e,t,n,r,a,o){switch(n){case`children`:if(typeof r==`string`)t===`body`||t===`textarea`&&r===``||ri(e,r);else if(typeof r==`number`||typeof r==`bigint`)t!==`body`&&ri(e,``+r);else return;break;case`className`:gr(e,`class`,r);break;case`tabIndex`:gr(e,`tabindex`,r);break;case`dir`:case`role`:case`viewBox`:case`width`:case`height`:gr(e,n,r);break;case`style`:oi(e,r,o);return;case`data`:if(t!==`object`){gr(e,`data`,r);break}case`src`:case`href`:if(r===``&&(t!==`a`||n!==`href`)||r==null||typeof r==`function`||typeof r==`symbol`||typeof r==`boolean`){e.removeAttribute(n);break}r=ui(r),e.setAttribute(n,r);break;case`action`:case`formAction`:if(typeof r==`function`){e.setAttribute(n,`javascript:throw new Error('A React form was unexpectedly submitted. If you called form.submit() manually, consider using form.requestSubmit() instead. If you\\'re trying to use event.stopPropagation() in a submit event handler, consider also calling event.preventDefault().')`);break}if(typeof o==`function`&&(n===`formAction`?(t!==`input`&&x6(e,t,`name`,a.name,a,null),x6(e,t,`formEncType`,a.formEncType,a,null),x6(e,t,`formMethod`,a.formMethod,a,null),x6(e,t,`formTarget`,a.formTarget,a,null)):(x6(e,t,`encType`,a.encType,a,null),x6(e,t,`method`,a.method,a,null),x6(e,t,`target`,a.target,a,null))),r==null||typeof r==`symbol`||typeof r==`boolean`){e.removeAttribute(n);break}r=ui(r),e.setAttribute(n,r);break;case`onClick`:r!=null&&(e.onclick=di);return;case`onScroll`:r!=null&&$(`scroll`,e);return;case`onScrollEnd`:r!=null&&$(`scrollend`,e);return;case`dangerouslySetInnerHTML`:if(r!=null){if(typeof r!=`object`||!(`__html`in r))throw Error(i(61));if((n=r.__html)!=null){if(a.children!=null)throw Error(i(60));o?.__html!==n&&(e.innerHTML=n)}}break;case`multiple`:e.multiple=r&&typeof r!=`function`&&typeof r!=`symbol`;break;case`muted`:e.muted=r&&typeof r!=`function`&&typeof r!=`symbol`;break;case`suppressContentEditableWarning`:case`suppressHydrationWarning`:case`defaultValue`:case`defaultChecked`:case`innerHTML`:case`ref`:case`autoFocus`:break;case`xlinkHref`:if(r==null||typeof r==`function`||typeof r==`boolean`||typeof r==`symbol`){e.removeAttribute(`xlink:href`);break}n=ui(r),e.setAttributeNS(`http://www.w3.org/1999/xlink`,`xlink:href`,n);break;case`contentEditable`:case`spellCheck`:case`draggable`:case`value`:case`autoReverse`:case`externalResourcesRequired`:case`focusable`:case`preserveAlpha`:r!=null&&typeof r!=`function`&&typeof r!=`symbol`?e.setAttribute(n,r):e.removeAttribute(n);break;case`inert`:case`allowFullScreen`:case`async`:case`autoPlay`:case`controls`:case`credentialless`:case`default`:case`defer`:case`disabled`:case`disablePictureInPicture`:case`disableRemotePlayback`:case`formNoValidate`:case`hidden`:case`loop`:case`noModule`:case`noValidate`:case`open`:case`playsInline`:case`readOnly`:case`required`:case`reversed`:case`scoped`:case`seamless`:case`itemScope`:r&&typeof r!=`function`&&typeof r!=`symbol`?e.setAttribute(n,``):e.removeAttribute(n);break;case`capture`:case`download`:!0===r?e.setAttribute(n,``):!1!==r&&r!=null&&typeof r!=`function`&&typeof r!=`symbol`?e.setAttribute(n,r):e.removeAttribute(n);break;case`cols`:case`rows`:case`size`:case`span`:r!=null&&typeof r!=`function`&&typeof r!=`symbol`&&!isNaN(r)&&1<=r?e.setAttribute(n,r):e.removeAttribute(n);break;case`rowSpan`:case`start`:r==null||typeof r==`function`||typeof r==`symbol`||isNaN(r)?e.removeAttribute(n):e.setAttribute(n,r);break;case`popover`:$(`beforetoggle`,e),$(`toggle`,e),hr(e,`popover`,r);break;case`xlinkActuate`:_r(e,`http://www.w3.org/1999/xlink`,`xlink:actuate`,r);break;case`xlinkArcrole`:_r(e,`http://www.w3.org/1999/xlink`,`xlink:arcrole`,r);break;case`xlinkRole`:_r(e,`http://www.w3.org/1999/xlink`,`xlink:role`,r);break;case`xlinkShow`:_r(e,`http://www.w3.org/1999/xlink`,`xlink:show`,r);break;case`xlinkTitle`:_r(e,`http://www.w3.org/1999/xlink`,`xlink:title`,r);break;case`xlinkType`:_r(e,`http://www.w3.org/1999/xlink`,`xlink:type`,r);break;case`xmlBase`:_r(e,`http://www.w3.org/XML/1998/namespace`,`xml:base`,r);break;case`xmlLang`:_r(e,`http://www.w3.org/XML/1998/namespace`,`xml:lang`,r);break;case`xmlSpace`:_r(e,`http://www.w3.org/XML/1998/namespace`,`xml:space`,r);break;case`is`:hr(e,`is`,r);break;case`innerText`:case`textContent`:return;default:if(!(2<n.length)||n[0]!==`o`&&n[0]!==`O`||n[1]!==`n`&&n[1]!==`N`)n=ci.get(n)||n,hr(e,n,r);else return}H=!0}function S6(e,t,n,r,a,o){switch(n){case`style`:oi(e,r,o);return;case`dangerouslySetInnerHTML`:if(r!=null){if(typeof r!=`object`||!(`__html`in r))throw Error(i(61));if((n=r.__html)!=null){if(a.children!=null)throw Error(i(60));o?.__html!==n&&(e.innerHTML=n)}}break;case`children`:if(typeof r==`string`)ri(e,r);else if(typeof r==`number`||typeof r==`bigint`)ri(e,``+r);else return;break;case`onScroll`:r!=null&&$(`scroll`,e);return;case`onScrollEnd`:r!=null&&$(`scrollend`,e);return;case`onClick`:r!=null&&(e.onclick=di);return;case`suppressContentEditableWarning`:case`suppressHydrationWarning`:case`innerHTML`:case`ref`:case`innerText`:case`textContent`:return;default:if(!cr.hasOwnProperty(n))e:{if(n[0]===`o`&&n[1]===`n`&&(a=n.endsWith(`Capture`),o=n.slice(2,a?n.length-7:void 0),t=e[yn]||null,typeof(t=t==null?null:t[n])==`function`&&e.removeEventListener(o,t,a),typeof r==`function`)){typeof t!=`function`&&t!==null&&(n in e?e[n]=null:e.hasAttribute(n)&&e.removeAttribute(n)),e.addEventListener(o,r,a);break e}H=!0,n in e?e[n]=r:!0===r?e.setAttribute(n,``):hr(e,n,r)}return}H=!0}function C6(e,t,n){switch(t){case`div`:case`span`:case`svg`:case`path`:case`a`:case`g`:case`p`:case`li`:break;case`img`:$(`error`,e),$(`load`,e);var r=!1,a=!1,o;for(o in n)if(n.hasOwnProperty(o)){var s=n[o];if(s!=null)switch(o){case`src`:r=!0;break;case`srcSet`:a=!0;break;case`children`:case`dangerouslySetInnerHTML`:throw Error(i(137,t));default:x6(e,t,o,s,n,null)}}a&&x6(e,t,`srcSet`,n.srcSet,n,null),r&&x6(e,t,`src`,n.src,n,null);return;case`input`:$(`invalid`,e);var c=o=s=a=null,l=null,u=null;for(r in n)if(n.hasOwnProperty(r)){var d=n[r];if(d!=null)switch(r){case`name`:a=d;break;case`type`:s=d;break;case`checked`:l=d;break;case`defaultChecked`:u=d;break;case`value`:o=d;break;case`defaultValue`:c=d;break;case`children`:case`dangerouslySetInnerHTML`:if(d!=null)throw Error(i(137,t));break;default:x6(e,t,r,d,n,null)}}U(e,o,c,l,u,s,a,!1);return;case`select`:for(a in $(`invalid`,e),r=s=o=null,n)if(n.hasOwnProperty(a)&&(c=n[a])!=null)switch(a){case`value`:o=c;break;case`defaultValue`:s=c;break;case`multiple`:r=c;default:x6(e,t,a,c,n,null)}t=o,n=s,e.multiple=!!r,t==null?n!=null&&ei(e,!!r,n,!0):ei(e,!!r,t,!1);return;case`textarea`:for(s in $(`invalid`,e),o=a=r=null,n)if(n.hasOwnProperty(s)&&(c=n[s])!=null)switch(s){case`value`:r=c;break;case`defaultValue`:a=c;break;case`children`:o=c;break;case`dangerouslySetInnerHTML`:if(c!=null)throw Error(i(91));break;default:x6(e,t,s,c,n,null)}ni(e,r,a,o);return;case`option`:for(l in n)n.hasOwnProperty(l)&&(r=n[l])!=null&&(l===`selected`?e.selected=r&&typeof r!=`function`&&typeof r!=`symbol`:x6(e,t,l,r,n,null));return;case`dialog`:$(`beforetoggle`,e),$(`toggle`,e),$(`cancel`,e),$(`close`,e);break;case`iframe`:case`object`:$(`load`,e);break;case`video`:case`audio`:for(r=0;r<a6.length;r++)$(a6[r],e);break;case`image`:$(`error`,e),$(`load`,e);break;case`details`:$(`toggle`,e);break;case`embed`:case`source`:case`link`:$(`error`,e),$(`load`,e);case`area`:case`base`:case`br`:case`col`:case`hr`:case`keygen`:case`meta`:case`param`:case`track`:case`wbr`:case`menuitem`:for(u in n)if(n.hasOwnProperty(u)&&(r=n[u])!=null)switch(u){case`children`:case`dangerouslySetInnerHTML`:throw Error(i(137,t));default:x6(e,t,u,r,n,null)}return;default:if(si(t)){for(d in n)n.hasOwnProperty(d)&&(r=n[d])!==void 0&&S6(e,t,d,r,n,void 0);return}}for(c in n)n.hasOwnProperty(c)&&(r=n[c])!=null&&x6(e,t,c,r,n,null)}var w6={};function T6(e,t,n,r){switch(t){case`div`:case`span`:case`svg`:case`path`:case`a`:case`g`:case`p`:case`li`:break;case`input`:var a=null,o=null,s=null,c=null,l=null,u=null,d=null;for(m in n){var f=n[m];if(n.hasOwnProperty(m)&&f!=null)switch(m){case`checked`:case`value`:break;case`defaultValue`:l=f;default:r.hasOwnProperty(m)||x6(e,t,m,null,r,f)}}for(var p in r){var m=r[p];if(f=n[p],r.hasOwnProperty(p)&&(m!=null||f!=null))switch(p){case`type`:m!==f&&(H=!0),o=m;break;case`name`:m!==f&&(H=!0),a=m;break;case`checked`:m!==f&&(H=!0),u=m;break;case`defaultChecked`:m!==f&&(H=!0),d=m;break;case`value`:m!==f&&(H=!0),s=m;break;case`defaultValue`:m!==f&&(H=!0),c=m;break;case`children`:case`dangerouslySetInnerHTML`:if(m!=null)throw Error(i(137,t));break;default:m!==f&&x6(e,t,p,m,r,f)}}Tr(e,s,c,l,u,d,o,a);return;case`select`:for(o in m=s=c=p=null,n)if(l=n[o],n.hasOwnProperty(o)&&l!=null)switch(o){case`value`:break;case`multiple`:m=l;default:r.hasOwnProperty(o)||x6(e,t,o,null,r,l)}for(a in r)if(o=r[a],l=n[a],r.hasOwnProperty(a)&&(o!=null||l!=null))switch(a){case`value`:o!==l&&(H=!0),p=o;break;case`defaultValue`:o!==l&&(H=!0),c=o;break;case`multiple`:o!==l&&(H=!0),s=o;default:o!==l&&x6(e,t,a,o,r,l)}t=c,n=s,r=m,p==null?!!r!=!!n&&(t==null?ei(e,!!n,n?[]:``,!1):ei(e,!!n,t,!0)):ei(e,!!n,p,!1);return;case`textarea`:for(c in m=p=null,n)if(a=n[c],n.hasOwnProperty(c)&&a!=null&&!r.hasOwnProperty(c))switch(c){case`value`:case`children`:break;default:x6(e,t,c,null,r,a)}for(s in r)if(a=r[s],o=n[s],r.hasOwnProperty(s)&&(a!=null||o!=null))switch(s){case`value`:a!==o&&(H=!0),p=a;break;case`defaultValue`:a!==o&&(H=!0),m=a;break;case`children`:break;case`dangerouslySetInnerHTML`:if(a!=null)throw Error(i(91));break;default:a!==o&&x6(e,t,s,a,r,o)}ti(e,p,m);return;case`option`:for(var h in n)p=n[h],n.hasOwnProperty(h)&&p!=null&&!r.hasOwnProperty(h)&&(h===`selected`?e.selected=!1:x6(e,t,h,null,r,p));for(l in r)p=r[l],m=n[l],r.hasOwnProperty(l)&&p!==m&&(p!=null||m!=null)&&(l===`selected`?(p!==m&&(H=!0),e.selected=p&&typeof p!=`function`&&typeof p!=`symbol`):x6(e,t,l,p,r,m));return;case`img`:case`link`:case`area`:case`base`:case`br`:case`col`:case`embed`:case`hr`:case`keygen`:case`meta`:case`param`:case`source`:case`track`:case`wbr`:case`menuitem`:for(var g in n)p=n[g],n.hasOwnProperty(g)&&p!=null&&!r.hasOwnProperty(g)&&x6(e,t,g,null,r,p);for(u in r)if(p=r[u],m=n[u],r.hasOwnProperty(u)&&p!==m&&(p!=null||m!=null))switch(u){case`children`:case`dangerouslySetInnerHTML`:if(p!=null)throw Error(i(137,t));break;default:x6(e,t,u,p,r,m)}return;default:if(si(t)){for(var _ in n)p=n[_],n.hasOwnProperty(_)&&p!==void 0&&!r.hasOwnProperty(_)&&S6(e,t,_,void 0,r,p);for(d in r)p=r[d],m=n[d],!r.hasOwnProperty(d)||p===m||p===void 0&&m===void 0||S6(e,t,d,p,r,m);return}}for(var v in n)p=n[v],n.hasOwnProperty(v)&&p!=null&&!r.hasOwnProperty(v)&&x6(e,t,v,null,r,p);for(f in r)p=r[f],m=n[f],!r.hasOwnProperty(f)||p===m||p==null&&m==null||x6(e,t,f,p,r,m)}function E6(e){switch(e){case`css`:case`script`:case`font`:case`img`:case`image`:case`input`:case`link`:return!0;default:return!1}}function eb(){if(typeof performance.getEntriesByType==`function`){for(var e=0,t=0,n=performance.getEntriesByType(`resource`),r=0;r<n.length;r++){var i=n[r],a=i.transferSize,o=i.initiatorType,s=i.duration;if(a&&s&&E6(o)){for(o=0,s=i.responseEnd,r+=1;r<n.length;r++){var c=n[r],l=c.startTime;if(l>s)break;var u=c.transferSize,d=c.initiatorType;u&&E6(d)&&(c=c.responseEnd,o+=u*(c<s?1:(s-l)/(c-l)))}if(--r,t+=8*(a+o)/(i.duration/1e3),e++,10<e)break}}if(0<e)return t/e/1e6}return navigator.connection&&typeof(e=navigator.connection.downlink)==`number`?e:5}var tb=null,nb=null;function rb(e){return e.nodeType===9?e:e.ownerDocument}function ib(e){switch(e){case`http://www.w3.org/2000/svg`:return 1;case`http://www.w3.org/1998/Math/MathML`:return 2;default:return 0}}function ab(e,t){if(e===0)switch(t){case`svg`:return 1;case`math`:return 2;default:return 0}return e===1&&t===`foreignObject`?0:e}function ob(e,t,n,r){return n=rb(n).createElement(e),n[vn]=r,n[yn]=t,C6(n,e,t),ar(n),n}function sb(e,t){return e===`textarea`||e===`noscript`||typeof t.children==`string`||typeof t.children==`number`||typeof t.children==`bigint`||typeof t.dangerouslySetInnerHTML==`object`&&t.dangerouslySetInnerHTML!==null&&t.dangerouslySetInnerHTML.__html!=null}var cb=null,lb=typeof setTimeout==`function`?setTimeout:void 0,ub=typeof clearTimeout==`function`?clearTimeout:void 0,db=typeof Promise==`function`?Promise:void 0,fb=typeof requestAnimationFrame==`function`?requestAnimationFrame:lb,pb=typeof queueMicrotask==`function`?queueMicrotask:db===void 0?lb:function(e){return db.resolve(null).then(e).catch(mb)};function mb(e){setTimeout(function(){throw e})}function hb(e){return e===`head`}function gb(e,t){var n=t,r=0;do{var i=n.nextSibling;if(e.removeChild(n),i&&i.nodeType===8){if((n=i.data)===`/$`||n===`/&`){if(r===0){e.removeChild(i),w7(t);return}r--}else if(n===`$`||n===`$?`||n===`$~`||n===`$!`||n===`&`)r++;else if(n===`html`)lx(e.ownerDocument.documentElement);else if(n===`head`){n=e.ownerDocument.head,lx(n);for(var a=n.firstChild;a;){var o=a.nextSibling,s=a.nodeName;a[Tn]||s===`SCRIPT`||s===`STYLE`||s===`LINK`&&a.rel.toLowerCase()===`stylesheet`||n.removeChild(a),a=o}}else n===`body`&&lx(e.ownerDocument.body)}n=i}while(n);w7(t)}function _b(e,t){var n=e;e=0;do{var r=n.nextSibling;if(n.nodeType===1?t?(n._stashedDisplay=n.style.display,n.style.display=`none`):(n.style.display=n._stashedDisplay||``,n.getAttribute(`style`)===``&&n.removeAttribute(`style`)):n.nodeType===3&&(t?(n._stashedText=n.nodeValue,n.nodeValue=``):n.nodeValue=n._stashedText||``),r&&r.nodeType===8){if((n=r.data)===`/$`){if(e===0)break;e--}else n!==`$`&&n!==`$?`&&n!==`$~`&&n!==`$!`||e++}n=r}while(n)}function vb(e,t,n){if(t=CSS.escape(t)===t?t:`r-`+btoa(t).replace(/=/g,``),e.style.viewTransitionName=t,n!=null&&(e.style.viewTransitionClass=n),(n=getComputedStyle(e)).display===`inline`){if((t=e.getClientRects()).length===1)var r=1;else for(var i=r=0;i<t.length;i++){var a=t[i];0<a.width&&0<a.height&&r++}r===1&&(e=e.style,e.display=t.length===1?`inline-block`:`block`,e.marginTop=`-`+n.paddingTop,e.marginBottom=`-`+n.paddingBottom)}}function yb(e,t){e=e.style,t=t.style;var n=t==null?null:t.hasOwnProperty(`viewTransitionName`)?t.viewTransitionName:t.hasOwnProperty(`view-transition-name`)?t[`view-transition-name`]:null;e.viewTransitionName=n==null||typeof n==`boolean`?``:(``+n).trim(),n=t==null?null:t.hasOwnProperty(`viewTransitionClass`)?t.viewTransitionClass:t.hasOwnProperty(`view-transition-class`)?t[`view-transition-class`]:null,e.viewTransitionClass=n==null||typeof n==`boolean`?``:(``+n).trim(),e.display===`inline-block`&&(t==null?e.display=e.margin=``:(n=t.display,e.display=n==null||typeof n==`boolean`?``:n,(n=t.margin)==null?(n=t.hasOwnProperty(`marginTop`)?t.marginTop:t[`margin-top`],e.marginTop=n==null||typeof n==`boolean`?``:n,t=t.hasOwnProperty(`marginBottom`)?t.marginBottom:t[`margin-bottom`],e.marginBottom=t==null||typeof t==`boolean`?``:t):e.margin=n))}function bb(e,t,n){return n=n.ownerDocument.defaultView,{rect:e,abs:t.position===`absolute`||t.position===`fixed`,clip:t.clipPath!==`none`||t.overflow!==`visible`||t.filter!==`none`||t.mask!==`none`||t.mask!==`none`||t.borderRadius!==`0px`,view:0<=e.bottom&&0<=e.right&&e.top<=n.innerHeight&&e.left<=n.innerWidth}}function xb(e){return bb(e.getBoundingClientRect(),getComputedStyle(e),e)}function Sb(e){var t=e.getBoundingClientRect();t=new DOMRect(t.x+2e4,t.y+2e4,t.width,t.height);var n=getComputedStyle(e);return bb(t,n,e)}function Cb(e){return e.documentElement.clientHeight}function wb(e){this.addEventListener(`load`,e),this.addEventListener(`error`,e)}function Tb(e,t,n,r,i,a,o,s,c){var l=t.nodeType===9?t:t.ownerDocument;try{var u=l.startViewTransition({update:function(){var t=l.defaultView,n=t.navigation&&t.navigation.transition,o=l.fonts.status;r();var s=[];if(o===`loaded`&&(Cb(l),l.fonts.status===`loading`&&s.push(l.fonts.ready)),o=s.length,e!==null)for(var c=e.suspenseyImages,u=0,d=0;d<c.length;d++){var f=c[d];if(!f.complete){var p=f.getBoundingClientRect();if(0<p.bottom&&0<p.right&&p.top<t.innerHeight&&p.left<t.innerWidth){if((u+=o5(f))>l5){s.length=o;break}f=new Promise(wb.bind(f)),s.push(f)}}}if(0<s.length)return t=Promise.race([Promise.all(s),new Promise(function(e){return setTimeout(e,500)})]).then(i,i),(n?Promise.allSettled([n.finished,t]):t).then(a,a);if(i(),n)return n.finished.then(a,a);a()},types:n});l.__reactViewTransition=u;var d=[];return u.ready.then(function(){for(var e=l.documentElement.getAnimations({subtree:!0}),t=0;t<e.length;t++){var n=e[t],r=n.effect,i=r.pseudoElement;if(i!=null&&i.startsWith(`::view-transition`)){d.push(n),n=r.getKeyframes();for(var a=i=void 0,s=!0,c=0;c<n.length;c++){var u=n[c],f=u.width;if(i===void 0)i=f;else if(i!==f){s=!1;break}if(f=u.height,a===void 0)a=f;else if(a!==f){s=!1;break}delete u.width,delete u.height,u.transform===`none`&&delete u.transform}s&&i!==void 0&&a!==void 0&&(r.setKeyframes(n),(s=getComputedStyle(r.target,r.pseudoElement)).width!==i||s.height!==a)&&(s=n[0],s.width=i,s.height=a,s=n[n.length-1],s.width=i,s.height=a,r.setKeyframes(n))}}o()},function(e){l.__reactViewTransition===u&&(l.__reactViewTransition=null);try{if(typeof e==`object`&&e)switch(e.name){case`InvalidStateError`:(e.message===`View transition was skipped because document visibility state is hidden.`||e.message===`Skipping view transition because document visibility state has become hidden.`||e.message===`Skipping view transition because viewport size changed.`||e.message===`Transition was aborted because of invalid state`)&&(e=null)}e!==null&&c(e)}finally{r(),i(),o()}}),u.finished.finally(function(){for(var e=0;e<d.length;e++)d[e].cancel();l.__reactViewTransition===u&&(l.__reactViewTransition=null),s()}),u}catch{return r(),i(),o(),null}}function Eb(e,t){this._scope=document.documentElement,this._selector=`::view-transition-`+e+`(`+t+`)`}Eb.prototype.animate=function(e,t){return t=typeof t==`number`?{duration:t}:w({},t),t.pseudoElement=this._selector,this._scope.animate(e,t)},Eb.prototype.getAnimations=function(){for(var e=this._scope,t=this._selector,n=e.getAnimations({subtree:!0}),r=[],i=0;i<n.length;i++){var a=n[i].effect;a!==null&&a.target===e&&a.pseudoElement===t&&r.push(n[i])}return r},Eb.prototype.getComputedStyle=function(){return getComputedStyle(this._scope,this._selector)};function e8(e){return{name:e,group:new Eb(`group`,e),imagePair:new Eb(`image-pair`,e),old:new Eb(`old`,e),new:new Eb(`new`,e)}}function t8(e){this._fragmentFiber=e,this._observers=this._eventListeners=null}t8.prototype.addEventListener=function(e,t,n){var r=null,i=null;if(!(n!=null&&typeof n!=`boolean`&&(r=n.signal||null)!==null&&r.aborted)){this._eventListeners===null&&(this._eventListeners=[]);var a=this._eventListeners;if(o8(a,e,t,n)===-1){var o=this,s=t;n!=null&&typeof n!=`boolean`&&!0===n.once&&(s=function(r){o.removeEventListener(e,t,n),typeof t==`function`?t.call(this,r):t.handleEvent(r)}),r!==null&&(i=o.removeEventListener.bind(o,e,t,n),r.addEventListener(`abort`,i,{once:!0}),i=r.removeEventListener.bind(r,`abort`,i)),r=i8(n),a.push({type:e,listener:t,optionsOrUseCapture:n,attachedListener:s,cleanup:i}),d(this._fragmentFiber.child,!1,n8,e,s,r)}this._eventListeners=a}};function n8(e,t,n,r){return g(e).addEventListener(t,n,r),!1}t8.prototype.removeEventListener=function(e,t,n){var r=this._eventListeners;if(r!==null&&(t=o8(r,e,t,n))!==-1){var i=r[t];n=i.attachedListener;var a=i.cleanup;i=i8(i.optionsOrUseCapture),d(this._fragmentFiber.child,!1,r8,e,n,i),r.splice(t,1),a!==null&&a()}};function r8(e,t,n,r){return g(e).removeEventListener(t,n,r),!1}function i8(e){return e!=null&&typeof e!=`boolean`&&(!0===e.once||e.signal instanceof AbortSignal)?{capture:e.capture,passive:e.passive}:e}function a8(e){return e==null?`c=0`:typeof e==`boolean`?`c=`+(e?`1`:`0`):`c=`+(e.capture?`1`:`0`)}function o8(e,t,n,r){if(e.length===0)return-1;r=a8(r);for(var i=0;i<e.length;i++){var a=e[i];if(a.type===t&&a.listener===n&&a8(a.optionsOrUseCapture)===r)return i}return-1}t8.prototype.dispatchEvent=function(e){var t=f(this._fragmentFiber);if(t===null)return!0;t=g(t);var n=this._eventListeners;if(n!==null&&0<n.length||!e.bubbles){var r=t.nodeType===9?t.createComment(``):document.createTextNode(``);if(n)for(var i=0;i<n.length;i++){var a=n[i];r.addEventListener(a.type,a.attachedListener,i8(a.optionsOrUseCapture))}if(t.appendChild(r),e=r.dispatchEvent(e),n)for(i=0;i<n.length;i++)a=n[i],r.removeEventListener(a.type,a.attachedListener,i8(a.optionsOrUseCapture));return t.removeChild(r),e}return t.dispatchEvent(e)},t8.prototype.focus=function(e){d(this._fragmentFiber.child,!0,s8,e,void 0,void 0)};function s8(e,t){return e.tag!==6&&(e=g(e),ox(e,t))}t8.prototype.focusLast=function(e){var t=[];d(this._fragmentFiber.child,!0,c8,t,void 0,void 0);for(var n=t.length-1;0<=n&&!s8(t[n],e);n--);};function c8(e,t){return t.push(e),!1}t8.prototype.blur=function(){var e=f(this._fragmentFiber);e!==null&&(e=g(e),(e=rb(e).activeElement)!==null&&d(this._fragmentFiber.child,!1,l8,e,void 0,void 0))};function l8(e,t){return e.tag===6?!1:(e=g(e))===t||e.contains(t)?(t.blur(),!0):!1}t8.prototype.observeUsing=function(e){this._observers===null&&(this._observers=new Set),this._observers.add(e),d(this._fragmentFiber.child,!1,u8,e,void 0,void 0)};function u8(e,t){return e.tag===6||(e=g(e),t.observe(e)),!1}t8.prototype.unobserveUsing=function(e){var t=this._observers;if(t!==null&&t.has(e)){t.delete(e),d(this._fragmentFiber.child,!1,d8,e,void 0,void 0);for(var n=t=0;n<f8.length;n++){var r=f8[n];r.fragmentInstance===this&&r.observer===e?e.unobserve(r.instance):f8[t++]=r}f8.length=t}};function d8(e,t){return e.tag===6||(e=g(e),t.unobserve(e)),!1}var f8=[],p8=!1;function m8(e,t,n){f8.push({fragmentInstance:e,observer:t,instance:n}),p8||(p8=!0,function(e){fb(function(){fb(function(t){return e(t)})})}(function(){p8=!1;var e=f8;f8=[];for(var t=0;t<e.length;t++){var n=e[t];n.observer.unobserve(n.instance)}}))}t8.prototype.getClientRects=function(){var e=[];return d(this._fragmentFiber.child,!1,h8,e,void 0,void 0),e};function h8(e,t){if(e.tag===6){e=e.stateNode;var n=e.ownerDocument.createRange();n.selectNodeContents(e),t.push.apply(t,n.getClientRects())}else e=g(e),t.push.apply(t,e.getClientRects());return!1}t8.prototype.getRootNode=function(e){var t=f(this._fragmentFiber);return t===null?this:g(t).getRootNode(e)},t8.prototype.compareDocumentPosition=function(e){var t=f(this._fragmentFiber);if(t===null)return Node.DOCUMENT_POSITION_DISCONNECTED;var n=[];d(this._fragmentFiber.child,!1,c8,n,void 0,void 0);var r=g(t);if(n.length===0){if(n=r,p(this._fragmentFiber)){e:{for(t=this._fragmentFiber.return;t!==null;){if(t.tag===4){t=t.stateNode.containerInfo;break e}if(t.tag===3||t.tag===5||t.tag===27)break;t=t.return}t=null}t!=null&&(n=t)}t=this._fragmentFiber;var i=r=n.compareDocumentPosition(e);return n===e?i=Node.DOCUMENT_POSITION_CONTAINS:r&Node.DOCUMENT_POSITION_CONTAINED_BY&&((n=m(t)[1])===null?i=Node.DOCUMENT_POSITION_PRECEDING:(e=g(n).compareDocumentPosition(e),i=e===0||e&Node.DOCUMENT_POSITION_FOLLOWING?Node.DOCUMENT_POSITION_FOLLOWING:Node.DOCUMENT_POSITION_PRECEDING)),i|=Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC}t=g(n[0]),i=g(n[n.length-1]);var a=p(this._fragmentFiber)?t.parentElement:r;if(a==null)return Node.DOCUMENT_POSITION_DISCONNECTED;r=a.compareDocumentPosition(t)&Node.DOCUMENT_POSITION_CONTAINED_BY,a=a.compareDocumentPosition(i)&Node.DOCUMENT_POSITION_CONTAINED_BY;var o=t.compareDocumentPosition(e),s=i.compareDocumentPosition(e),c=o&Node.DOCUMENT_POSITION_CONTAINED_BY||s&Node.DOCUMENT_POSITION_CONTAINED_BY;return s=r&&a&&o&Node.DOCUMENT_POSITION_FOLLOWING&&s&Node.DOCUMENT_POSITION_PRECEDING,(t=r&&t===e||a&&i===e||c||s?Node.DOCUMENT_POSITION_CONTAINED_BY:!r&&t===e||!a&&i===e?Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC:o)&Node.DOCUMENT_POSITION_DISCONNECTED||t&Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC||g8(t,this._fragmentFiber,n[0],n[n.length-1],e)?t:Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC};function g8(e,t,n,r,i){var a=tr(i);if(e&Node.DOCUMENT_POSITION_CONTAINED_BY){if(n=!!a)e:{for(;a!==null;){if(a.tag===7&&(a===t||a.alternate===t)){n=!0;break e}a=a.return}n=!1}return n}if(e&Node.DOCUMENT_POSITION_CONTAINS){if(a===null)return a=i.ownerDocument,i===a||i===a.documentElement||i===a.body;e:{for(a=t,t=f(t);a!==null;){if(!(a.tag!==5&&a.tag!==3&&a.tag!==27||a!==t&&a.alternate!==t)){a=!0;break e}a=a.return}a=!1}return a}return e&Node.DOCUMENT_POSITION_PRECEDING?((t=!!a)&&!(t=a===n)&&((t=C(n,a,S))===null?t=!1:(d(t,!0,y,a,n),a=_,_=null,t=a!==null)),t):e&Node.DOCUMENT_POSITION_FOLLOWING?((t=!!a)&&!(t=a===r)&&((t=C(r,a,S))===null?t=!1:(d(t,!0,b,a,r),a=_,v=_=null,t=a!==null)),t):!1}function _8(e,t){var n=e.ownerDocument.createRange();n.selectNodeContents(e),e=n.getBoundingClientRect(),window.scrollTo(window.scrollX+e.left,t?window.scrollY+e.top:window.scrollY+e.bottom-window.innerHeight)}t8.prototype.scrollIntoView=function(e){if(typeof e==`object`)throw Error(i(566));var t=[];d(this._fragmentFiber.child,!1,c8,t,void 0,void 0);var n=!1!==e;if(t.length===0){var r=m(this._fragmentFiber);if((r=n?r[1]||r[0]||f(this._fragmentFiber):r[0]||r[1])===null)return;if(r.tag===6){e=g(r),_8(e,n);return}if((r=g(r)).nodeType!==9){if(r.nodeType===11){(n=`host`in r?r.host:null)!==null&&n.scrollIntoView(e);return}r.scrollIntoView(e)}}for(r=n?t.length-1:0;r!==(n?-1:t.length);){var a=t[r];a.tag===6?(a=g(a),_8(a,n)):g(a).scrollIntoView(e),r+=n?-1:1}};function v8(e,t){return e=g(e),y8(e,t),!1}function y8(e,t){e.reactFragments??=new Set,e.reactFragments.add(t)}function b8(e,t){var n=t._eventListeners;if(n!==null)for(var r=0;r<n.length;r++){var i=n[r];e.addEventListener(i.type,i.attachedListener,i8(i.optionsOrUseCapture))}e.nodeType!==3&&((n=t._observers)!==null&&n.forEach(function(n){for(var r=0,i=0;i<f8.length;i++){var a=f8[i];(a.fragmentInstance!==t||a.observer!==n||a.instance!==e)&&(f8[r++]=a)}f8.length=r,n.observe(e)}),y8(e,t))}function x8(e,t){var n=t._eventListeners;if(n!==null)for(var r=0;r<n.length;r++){var i=n[r];e.removeEventListener(i.type,i.attachedListener,i8(i.optionsOrUseCapture))}e.nodeType!==3&&((n=t._observers)!==null&&n.forEach(function(n){typeof n.rootMargin==`string`?m8(t,n,e):n.unobserve(e)}),e.reactFragments!=null&&e.reactFragments.delete(t))}function S8(e){var t=e.firstChild;for(t&&t.nodeType===10&&(t=t.nextSibling);t;){var n=t;switch(t=t.nextSibling,n.nodeName){case`HTML`:case`HEAD`:case`BODY`:S8(n),er(n);continue;case`SCRIPT`:case`STYLE`:continue;case`LINK`:if(n.rel.toLowerCase()===`stylesheet`)continue}e.removeChild(n)}}function C8(e,t,n,r){for(;e.nodeType===1;){var i=n;if(e.nodeName.toLowerCase()!==t.toLowerCase()){if(!r&&(e.nodeName!==`INPUT`||e.type!==`hidden`))break}else if(!r){if(t===`input`&&e.type===`hidden`){var a=i.name==null?null:``+i.name;if(i.type===`hidden`&&e.getAttribute(`name`)===a)return e}else return e}else if(!e[Tn])switch(t){case`meta`:if(!e.hasAttribute(`itemprop`))break;return e;case`link`:if((a=e.getAttribute(`rel`))===`stylesheet`&&e.hasAttribute(`data-precedence`)||a!==i.rel||e.getAttribute(`href`)!==(i.href==null||i.href===``?null:i.href)||e.getAttribute(`crossorigin`)!==(i.crossOrigin==null?null:i.crossOrigin)||e.getAttribute(`title`)!==(i.title==null?null:i.title))break;return e;case`style`:if(e.hasAttribute(`data-precedence`))break;return e;case`script`:if(((a=e.getAttribute(`src`))!==(i.src==null?null:i.src)||e.getAttribute(`type`)!==(i.type==null?null:i.type)||e.getAttribute(`crossorigin`)!==(i.crossOrigin==null?null:i.crossOrigin))&&a&&e.hasAttribute(`async`)&&!e.hasAttribute(`itemprop`))break;return e;default:return e}if((e=nx(e.nextSibling))===null)break}return null}function w8(e,t,n){if(t===``)return null;for(;e.nodeType!==3;)if((e.nodeType!==1||e.nodeName!==`INPUT`||e.type!==`hidden`)&&!n||(e=nx(e.nextSibling))===null)return null;return e}function T8(e,t){for(;e.nodeType!==8;)if((e.nodeType!==1||e.nodeName!==`INPUT`||e.type!==`hidden`)&&!t||(e=nx(e.nextSibling))===null)return null;return e}function E8(e){return e.data===`$?`||e.data===`$~`}function ex(e){return e.data===`$!`||e.data===`$?`&&e.ownerDocument.readyState!==`loading`}function tx(e,t){var n=e.ownerDocument;if(e.data===`$~`)e._reactRetry=t;else if(e.data!==`$?`||n.readyState!==`loading`)t();else{var r=function(){t(),n.removeEventListener(`DOMContentLoaded`,r)};n.addEventListener(`DOMContentLoaded`,r),e._reactRetry=r}}function nx(e){for(;e!=null;e=e.nextSibling){var t=e.nodeType;if(t===1||t===3)break;if(t===8){if((t=e.data)===`$`||t===`$!`||t===`$?`||t===`$~`||t===`&`||t===`F!`||t===`F`)break;if(t===`/$`||t===`/&`)return null}}return e}var rx=null;function ix(e){e=e.nextSibling;for(var t=0;e;){if(e.nodeType===8){var n=e.data;if(n===`/$`||n===`/&`){if(t===0)return nx(e.nextSibling);t--}else n!==`$`&&n!==`$!`&&n!==`$?`&&n!==`$~`&&n!==`&`||t++}e=e.nextSibling}return null}function ax(e){e=e.previousSibling;for(var t=0;e;){if(e.nodeType===8){var n=e.data;if(n===`$`||n===`$!`||n===`$?`||n===`$~`||n===`&`){if(t===0)return e;t--}else n!==`/$`&&n!==`/&`||t++}e=e.previousSibling}return null}function ox(e,t){function n(){r=!0}if(e.ownerDocument.activeElement===e)return!0;var r=!1;try{e.ownerDocument.addEventListener(`focus`,n,!0),(e.focus||HTMLElement.prototype.focus).call(e,t)}finally{e.ownerDocument.removeEventListener(`focus`,n,!0)}return r}function sx(e,t,n){switch(t=rb(n),e){case`html`:if(!(e=t.documentElement))throw Error(i(452));return e;case`head`:if(!(e=t.head))throw Error(i(453));return e;case`body`:if(!(e=t.body))throw Error(i(454));return e;default:throw Error(i(451))}}function cx(e,t,n){for(var r in n){var i=n[r];n.hasOwnProperty(r)&&i!=null&&x6(e,t,r,null,w6,i)}n.dangerouslySetInnerHTML!=null&&(e.textContent=``),e.onclick===di&&(e.onclick=null),er(e)}function lx(e){for(var t=e.attributes;t.length;)e.removeAttributeNode(t[0]);er(e)}var ux=new Map,dx=new Set;function fx(e){if(typeof e.getRootNode==`function`){var t=e.getRootNode();if(t.nodeType===9||t.nodeType===11)return t}return e.nodeType===9?e:e.ownerDocument}var px=L.d;L.d={f:function(){var e=px.f(),t=s4();return e||t},r:function(e){var t=nr(e);t!==null&&t.tag===5&&t.type===`form`?bh(t):px.r(e)},D:function(e){px.D(e),hx(`dns-prefetch`,e,null)},C:function(e,t){px.C(e,t),hx(`preconnect`,e,t)},L:function(e,t,n){px.L(e,t,n);var r=mx;if(r&&e&&t){var i=`link[rel="preload"][as="`+wr(t)+`"]`;t===`image`&&n&&n.imageSrcSet?(i+=`[imagesrcset="`+wr(n.imageSrcSet)+`"]`,typeof n.imageSizes==`string`&&(i+=`[imagesizes="`+wr(n.imageSizes)+`"]`)):i+=`[href="`+wr(e)+`"]`;var a=i;switch(t){case`style`:a=_x(e);break;case`script`:a=xx(e)}if(!(ux.has(a)||(e=w({rel:`preload`,href:t===`image`&&n&&n.imageSrcSet?void 0:e,as:t},n),ux.set(a,e),r.querySelector(i)!==null||t===`style`&&r.querySelector(vx(a))||t===`script`&&r.querySelector(Sx(a))))){var o=r.createElement(`link`);C6(o,`link`,e),t===`style`&&(o[En]=!0,o.onload=o.onerror=function(){or(o)}),ar(o),r.head.appendChild(o)}}},m:function(e,t){px.m(e,t);var n=mx;if(n&&e){var r=t&&typeof t.as==`string`?t.as:`script`,i=`link[rel="modulepreload"][as="`+wr(r)+`"][href="`+wr(e)+`"]`,a=i;switch(r){case`audioworklet`:case`paintworklet`:case`serviceworker`:case`sharedworker`:case`worker`:case`script`:a=xx(e)}if(!ux.has(a)&&(e=w({rel:`modulepreload`,href:e},t),ux.set(a,e),n.querySelector(i)===null)){switch(r){case`audioworklet`:case`paintworklet`:case`serviceworker`:case`sharedworker`:case`worker`:case`script`:if(n.querySelector(Sx(a)))return}r=n.createElement(`link`),C6(r,`link`,e),ar(r),n.head.appendChild(r)}}},X:function(e,t){px.X(e,t);var n=mx;if(n&&e){var r=ir(n).hoistableScripts,i=xx(e),a=r.get(i);a||((a=n.querySelector(Sx(i)))||(e=w({src:e,async:!0},t),(t=ux.get(i))&&Ex(e,t),a=n.createElement(`script`),ar(a),C6(a,`link`,e),n.head.appendChild(a)),a={type:`script`,instance:a,count:1,state:null},r.set(i,a))}},S:function(e,t,n){px.S(e,t,n);var r=mx;if(r&&e){var i=ir(r).hoistableStyles,a=_x(e);t||=`default`;var o=i.get(a);if(!o){var s={loading:0,preload:null};if(o=r.querySelector(vx(a)))s.loading=5;else{e=w({rel:`stylesheet`,href:e,"data-precedence":t},n),(n=ux.get(a))&&Tx(e,n);var c=o=r.createElement(`link`);ar(c),C6(c,`link`,e),c._p=new Promise(function(e,t){c.onload=e,c.onerror=t}),c.addEventListener(`load`,function(){s.loading|=1}),c.addEventListener(`error`,function(){s.loading|=2}),s.loading|=4,wx(o,t,r)}o={type:`stylesheet`,instance:o,count:1,state:s},i.set(a,o)}}},M:function(e,t){px.M(e,t);var n=mx;if(n&&e){var r=ir(n).hoistableScripts,i=xx(e),a=r.get(i);a||((a=n.querySelector(Sx(i)))||(e=w({src:e,async:!0,type:`module`},t),(t=ux.get(i))&&Ex(e,t),a=n.createElement(`script`),ar(a),C6(a,`link`,e),n.head.appendChild(a)),a={type:`script`,instance:a,count:1,state:null},r.set(i,a))}}};var mx=typeof document>`u`?null:document;function hx(e,t,n){var r=mx;if(r&&typeof t==`string`&&t){var i=wr(t);i=`link[rel="`+e+`"][href="`+i+`"]`,typeof n==`string`&&(i+=`[crossorigin="`+n+`"]`),dx.has(i)||(dx.add(i),e={rel:e,crossOrigin:n,href:t},r.querySelector(i)===null&&(t=r.createElement(`link`),C6(t,`link`,e),ar(t),r.head.appendChild(t)))}}function gx(e,t,n,r){var a=(a=ve.current)?fx(a):null;if(!a)throw Error(i(446));switch(e){case`meta`:case`title`:return null;case`style`:return typeof n.precedence==`string`&&typeof n.href==`string`?(n=_x(n.href),t=ir(a).hoistableStyles,(r=t.get(n))||(r={type:`style`,instance:null,count:0,state:null},t.set(n,r)),r):{type:`void`,instance:null,count:0,state:null};case`link`:if(n.rel===`stylesheet`&&typeof n.href==`string`&&typeof n.precedence==`string`){e=_x(n.href);var o=ir(a).hoistableStyles,s=o.get(e);if(s||(a=a.ownerDocument||a,s={type:`stylesheet`,instance:null,count:0,state:{loading:0,preload:null}},o.set(e,s),(o=a.querySelector(vx(e)))?o._p||(s.instance=o,s.state.loading=5):((o=ux.get(e))||(o={rel:`preload`,as:`style`,href:n.href,crossOrigin:n.crossOrigin,integrity:n.integrity,media:n.media,hrefLang:n.hrefLang,referrerPolicy:n.referrerPolicy},ux.set(e,o)),bx(a,e,o,s.state))),t&&r===null)throw Error(i(528,``));return s}if(t&&r!==null)throw Error(i(529,``));return null;case`script`:return t=n.async,typeof(n=n.src)==`string`&&t&&typeof t!=`function`&&typeof t!=`symbol`?(n=xx(n),t=ir(a).hoistableScripts,(r=t.get(n))||(r={type:`script`,instance:null,count:0,state:null},t.set(n,r)),r):{type:`void`,instance:null,count:0,state:null};default:throw Error(i(444,e))}}function _x(e){return`href="`+wr(e)+`"`}function vx(e){return`link[rel="stylesheet"][`+e+`]`}function yx(e){return w({},e,{"data-precedence":e.precedence,precedence:null})}function bx(e,t,n,r){if(t=e.querySelector(`link[rel="preload"][as="style"][`+t+`]`)){if(!0!==t[En]){r.loading=1;return}}else t=e.createElement(`link`),t[En]=!0,t.onload=t.onerror=or.bind(null,t),C6(t,`link`,n),ar(t),e.head.appendChild(t);r.preload=t,t.addEventListener(`load`,function(){return r.loading|=1}),t.addEventListener(`error`,function(){return r.loading|=2})}function xx(e){return`[src="`+wr(e)+`"]`}function Sx(e){return`script[async]`+e}function Cx(e,t,n){if(t.count++,t.instance===null)switch(t.type){case`style`:var r=e.querySelector(`style[data-href~="`+wr(n.href)+`"]`);if(r)return t.instance=r,ar(r),r;var a=w({},n,{"data-href":n.href,"data-precedence":n.precedence,href:null,precedence:null});return r=(e.ownerDocument||e).createElement(`style`),ar(r),C6(r,`style`,a),wx(r,n.precedence,e),t.instance=r;case`stylesheet`:a=_x(n.href);var o=e.querySelector(vx(a));if(o)return t.state.loading|=4,t.instance=o,ar(o),o;r=yx(n),(a=ux.get(a))&&Tx(r,a),o=(e.ownerDocument||e).createElement(`link`),ar(o);var s=o;return s._p=new Promise(function(e,t){s.onload=e,s.onerror=t}),C6(o,`link`,r),t.state.loading|=4,wx(o,n.precedence,e),t.instance=o;case`script`:return o=xx(n.src),(a=e.querySelector(Sx(o)))?(t.instance=a,ar(a),a):(r=n,(a=ux.get(o))&&(r=w({},n),Ex(r,a)),e=e.ownerDocument||e,a=e.createElement(`script`),ar(a),C6(a,`link`,r),e.head.appendChild(a),t.instance=a);case`void`:return null;default:throw Error(i(443,t.type))}else t.type===`stylesheet`&&!(t.state.loading&4)&&(r=t.instance,t.state.loading|=4,wx(r,n.precedence,e));return t.instance}function wx(e,t,n){for(var r=n.querySelectorAll(`link[rel="stylesheet"][data-precedence],style[data-precedence]`),i=r.length?r[r.length-1]:null,a=i,o=0;o<r.length;o++){var s=r[o];if(s.dataset.precedence===t)a=s;else if(a!==i)break}a?a.parentNode.insertBefore(e,a.nextSibling):(t=n.nodeType===9?n.head:n).insertBefore(e,t.firstChild)}function Tx(e,t){e.crossOrigin??=t.crossOrigin,e.referrerPolicy??=t.referrerPolicy,e.title??=t.title}function Ex(e,t){e.crossOrigin??=t.crossOrigin,e.referrerPolicy??=t.referrerPolicy,e.integrity??=t.integrity}var e5=null;function t5(e,t,n){if(e5===null){var r=new Map,i=e5=new Map;i.set(n,r)}else i=e5,(r=i.get(n))||(r=new Map,i.set(n,r));if(r.has(e))return r;for(r.set(e,null),n=n.getElementsByTagName(e),i=0;i<n.length;i++){var a=n[i];if(!(a[Tn]||a[vn]||e===`link`&&a.getAttribute(`rel`)===`stylesheet`)&&a.namespaceURI!==`http://www.w3.org/2000/svg`){var o=a.getAttribute(t)||``;o=e+o;var s=r.get(o);s?s.push(a):r.set(o,[a])}}return r}function n5(e,t,n){(e=e.ownerDocument||e).head.insertBefore(n,t===`title`?e.querySelector(`head > title`):null)}function r5(e,t,n){if(n===1||t.itemProp!=null)return!1;switch(e){case`meta`:case`title`:return!0;case`style`:if(typeof t.precedence!=`string`||typeof t.href!=`string`||t.href===``)break;return!0;case`link`:if(typeof t.rel!=`string`||typeof t.href!=`string`||t.href===``||t.onLoad||t.onError)break;return t.rel!==`stylesheet`||(e=t.disabled,typeof t.precedence==`string`&&e==null);case`script`:if(t.async&&typeof t.async!=`function`&&typeof t.async!=`symbol`&&!t.onLoad&&!t.onError&&t.src&&typeof t.src==`string`)return!0}return!1}function i5(e,t){return e===`img`&&t.src!=null&&t.src!==``&&t.onLoad==null&&t.loading!==`lazy`}function a5(e){return!(e.type===`stylesheet`&&!(e.state.loading&3))}function o5(e){return(e.width||100)*(e.height||100)*(typeof devicePixelRatio==`number`?devicePixelRatio:1)*.25}function s5(e,t){typeof t.decode==`function`&&(e.imgCount++,t.complete||(e.imgBytes+=o5(t),e.suspenseyImages.push(t)),e=p5.bind(e),t.decode().then(e,e))}function c5(e,t,n,r){if(n.type===`stylesheet`&&(typeof r.media!=`string`||!1!==matchMedia(r.media).matches)&&!(n.state.loading&4)){if(n.instance===null){var i=_x(r.href),a=t.querySelector(vx(i));if(a){typeof(t=a._p)==`object`&&t&&typeof t.then==`function`&&(e.count++,e=f5.bind(e),t.then(e,e)),n.state.loading|=4,n.instance=a,ar(a);return}a=t.ownerDocument||t,r=yx(r),(i=ux.get(i))&&Tx(r,i),a=a.createElement(`link`),ar(a);var o=a;o._p=new Promise(function(e,t){o.onload=e,o.onerror=t}),C6(a,`link`,r),n.instance=a}e.stylesheets===null&&(e.stylesheets=new Map),e.stylesheets.set(n,t),(t=n.state.preload)&&!(n.state.loading&3)&&(e.count++,n=f5.bind(e),t.addEventListener(`load`,n),t.addEventListener(`error`,n))}}var l5=0;function u5(e,t){return e.stylesheets&&e.count===0&&h5(e,e.stylesheets),0<e.count||0<e.imgCount?function(n){var r=setTimeout(function(){if(e.stylesheets&&h5(e,e.stylesheets),e.unsuspend){var t=e.unsuspend;e.unsuspend=null,t()}},6e4+t);0<e.imgBytes&&l5===0&&(l5=62500*eb());var i=setTimeout(function(){if(e.waitingForImages=!1,e.count===0&&(e.stylesheets&&h5(e,e.stylesheets),e.unsuspend)){var t=e.unsuspend;e.unsuspend=null,t()}},(e.imgBytes>l5?50:800)+t);return e.unsuspend=n,function(){e.unsuspend=null,clearTimeout(r),clearTimeout(i)}}:null}function d5(e){if(e.count===0&&(e.imgCount===0||!e.waitingForImages)){if(e.stylesheets)h5(e,e.stylesheets);else if(e.unsuspend){var t=e.unsuspend;e.unsuspend=null,t()}}}function f5(){this.count--,d5(this)}function p5(){this.imgCount--,d5(this)}var m5=null;function h5(e,t){e.stylesheets=null,e.unsuspend!==null&&(e.count++,m5=new Map,t.forEach(g5,e),m5=null,f5.call(e))}function g5(e,t){if(!(t.state.loading&4)){var n=m5.get(e);if(n)var r=n.get(null);else{n=new Map,m5.set(e,n);for(var i=e.querySelectorAll(`link[data-precedence],style[data-precedence]`),a=0;a<i.length;a++){var o=i[a];(o.nodeName===`LINK`||o.getAttribute(`media`)!==`not all`)&&(n.set(o.dataset.precedence,o),r=o)}r&&n.set(null,r)}i=t.instance,o=i.getAttribute(`data-precedence`),(a=n.get(o)||r)===r&&n.set(null,i),n.set(o,i),this.count++,r=f5.bind(this),i.addEventListener(`load`,r),i.addEventListener(`error`,r),a?a.parentNode.insertBefore(i,a.nextSibling):(e=e.nodeType===9?e.head:e).insertBefore(i,e.firstChild),t.state.loading|=4}}var _5={$$typeof:M,Provider:null,Consumer:null,_currentValue:fe,_currentValue2:fe,_threadCount:0};function v5(e,t,n,r,i,a,o,s,c){this.tag=1,this.containerInfo=e,this.pingCache=this.current=this.pendingChildren=null,this.timeoutHandle=-1,this.callbackNode=this.next=this.pendingContext=this.context=this.cancelPendingCommit=null,this.callbackPriority=0,this.expirationTimes=sn(-1),this.entangledLanes=this.shellSuspendCounter=this.errorRecoveryDisabledLanes=this.expiredLanes=this.warmLanes=this.pingedLanes=this.suspendedLanes=this.pendingLanes=0,this.entanglements=sn(0),this.hiddenUpdates=sn(null),this.identifierPrefix=r,this.onUncaughtError=i,this.onCaughtError=a,this.onRecoverableError=o,this.pooledCache=null,this.pooledCacheLanes=0,this.formState=c,this.transitionTypes=null,this.incompleteTransitions=new Map}function y5(e,t,n,r,i,a,o,s,c,l,u,d){return e=new v5(e,t,n,o,c,l,u,d,s),t=1,!0===a&&(t|=24),a=Sc(3,null,null,t),e.current=a,a.stateNode=e,t=Su(),t.refCount++,e.pooledCache=t,t.refCount++,a.memoizedState={element:r,isDehydrated:n,cache:t},rf(a),e}function b5(e,t,n,r,i,a){i=function(e){return e?e=bc:bc}(i),r.context===null?r.context=i:r.pendingContext=i,r=of(t),r.payload={element:n},(a=a===void 0?null:a)!==null&&(r.callback=a),(n=sf(e,r,t))!==null&&(n4(n,e,t),cf(n,e,t))}function x5(e,t){if((e=e.memoizedState)!==null&&e.dehydrated!==null){var n=e.retryLane;e.retryLane=n!==0&&n<t?n:t}}function S5(e,t){x5(e,t),(e=e.alternate)&&x5(e,t)}function C5(e){if(e.tag===13||e.tag===31){var t=_c(e,67108864);t!==null&&n4(t,e,67108864),S5(e,67108864)}}function w5(e){if(e.tag===13||e.tag===31){var t=E2();t=pn(t);var n=_c(e,t);n!==null&&n4(n,e,t),S5(e,t)}}var T5=!0;function E5(e,t,n,r){var i=I.T;I.T=null;var a=L.p;try{L.p=2,t7(e,t,n,r)}finally{L.p=a,I.T=i}}function e7(e,t,n,r){var i=I.T;I.T=null;var a=L.p;try{L.p=8,t7(e,t,n,r)}finally{L.p=a,I.T=i}}function t7(e,t,n,r){if(T5){var i=n7(r);if(i===null)f6(e,t,r,r7,n),m7(e,r);else if(g7(i,e,t,n,r))r.stopPropagation();else if(m7(e,r),t&4&&-1<p7.indexOf(e)){for(;i!==null;){var a=nr(i);if(a!==null)switch(a.tag){case 3:if((a=a.stateNode).current.memoizedState.isDehydrated){var o=en(a.pendingLanes);if(o!==0){var s=a;for(s.pendingLanes|=2,s.entangledLanes|=2;o;){var c=1<<31-xt(o);s.entanglements[1]|=c,o&=~c}b3(a),!(by&6)&&(f2=lt()+500,x3(0,!1))}}break;case 31:case 13:(s=_c(a,2))!==null&&n4(s,a,2),s4(),S5(a,2)}if((a=n7(r))===null&&f6(e,t,r,r7,n),a===i)break;i=a}i!==null&&r.stopPropagation()}else f6(e,t,r,null,n)}}function n7(e){return e=W(e),i7(e)}var r7=null;function i7(e){if(r7=null,(e=tr(e))!==null){var t=a(e);if(t===null)e=null;else{var n=t.tag;if(n===13){if((e=o(t))!==null)return e;e=null}else if(n===31){if((e=s(t))!==null)return e;e=null}else if(n===3){if(t.stateNode.current.memoizedState.isDehydrated)return t.tag===3?t.stateNode.containerInfo:null;e=null}else t!==e&&(e=null)}}return r7=e,null}function a7(e){switch(e){case`beforetoggle`:case`cancel`:case`click`:case`close`:case`contextmenu`:case`copy`:case`cut`:case`auxclick`:case`dblclick`:case`dragend`:case`dragstart`:case`drop`:case`focusin`:case`focusout`:case`input`:case`invalid`:case`keydown`:case`keypress`:case`keyup`:case`mousedown`:case`mouseup`:case`paste`:case`pause`:case`play`:case`pointercancel`:case`pointerdown`:case`pointerup`:case`ratechange`:case`reset`:case`seeked`:case`submit`:case`toggle`:case`touchcancel`:case`touchend`:case`touchstart`:case`volumechange`:case`change`:case`selectionchange`:case`textInput`:case`compositionstart`:case`compositionend`:case`compositionupdate`:case`beforeblur`:case`afterblur`:case`beforeinput`:case`blur`:case`fullscreenchange`:case`fullscreenerror`:case`focus`:case`hashchange`:case`popstate`:case`select`:case`selectstart`:return 2;case`drag`:case`dragenter`:case`dragexit`:case`dragleave`:case`dragover`:case`mousemove`:case`mouseout`:case`mouseover`:case`pointermove`:case`pointerout`:case`pointerover`:case`resize`:case`scroll`:case`touchmove`:case`wheel`:case`mouseenter`:case`mouseleave`:case`pointerenter`:case`pointerleave`:return 8;case`message`:switch(ut()){case dt:return 2;case ft:return 8;case pt:case mt:return 32;case ht:return 268435456;default:return 32}default:return 32}}var o7=!1,s7=null,c7=null,l7=null,u7=new Map,d7=new Map,f7=[],p7=`mousedown mouseup touchcancel touchend touchstart auxclick dblclick pointercancel pointerdown pointerup dragend dragstart drop compositionend compositionstart keydown keypress keyup input textInput copy cut paste click change contextmenu reset`.split(` `);function m7(e,t){switch(e){case`focusin`:case`focusout`:s7=null;break;case`dragenter`:case`dragleave`:c7=null;break;case`mouseover`:case`mouseout`:l7=null;break;case`pointerover`:case`pointerout`:u7.delete(t.pointerId);break;case`gotpointercapture`:case`lostpointercapture`:d7.delete(t.pointerId)}}function h7(e,t,n,r,i,a){return e===null||e.nativeEvent!==a?(e={blockedOn:t,domEventName:n,eventSystemFlags:r,nativeEvent:a,targetContainers:[i]},t!==null&&(t=nr(t))!==null&&C5(t),e):(e.eventSystemFlags|=r,t=e.targetContainers,i!==null&&t.indexOf(i)===-1&&t.push(i),e)}function g7(e,t,n,r,i){switch(t){case`focusin`:return s7=h7(s7,e,t,n,r,i),!0;case`dragenter`:return c7=h7(c7,e,t,n,r,i),!0;case`mouseover`:return l7=h7(l7,e,t,n,r,i),!0;case`pointerover`:var a=i.pointerId;return u7.set(a,h7(u7.get(a)||null,e,t,n,r,i)),!0;case`gotpointercapture`:return a=i.pointerId,d7.set(a,h7(d7.get(a)||null,e,t,n,r,i)),!0}return!1}function _7(e){var t=tr(e.target);if(t!==null){var n=a(t);if(n!==null){if((t=n.tag)===13){if((t=o(n))!==null){e.blockedOn=t,gn(e.priority,function(){w5(n)});return}}else if(t===31){if((t=s(n))!==null){e.blockedOn=t,gn(e.priority,function(){w5(n)});return}}else if(t===3&&n.stateNode.current.memoizedState.isDehydrated){e.blockedOn=n.tag===3?n.stateNode.containerInfo:null;return}}}e.blockedOn=null}function v7(e){if(e.blockedOn!==null)return!1;for(var t=e.targetContainers;0<t.length;){var n=n7(e.nativeEvent);if(n===null){n=e.nativeEvent;var r=new n.constructor(n.type,n);fi=r,n.target.dispatchEvent(r),fi=null}else return(t=nr(n))!==null&&C5(t),e.blockedOn=n,!1;t.shift()}return!0}function y7(e,t,n){v7(e)&&n.delete(t)}function b7(){o7=!1,s7!==null&&v7(s7)&&(s7=null),c7!==null&&v7(c7)&&(c7=null),l7!==null&&v7(l7)&&(l7=null),u7.forEach(y7),d7.forEach(y7)}function x7(e,n){e.blockedOn===n&&(e.blockedOn=null,o7||(o7=!0,t.unstable_scheduleCallback(t.unstable_NormalPriority,b7)))}var S7=null;function C7(e){S7!==e&&(S7=e,t.unstable_scheduleCallback(t.unstable_NormalPriority,function(){S7===e&&(S7=null);for(var t=0;t<e.length;t+=3){var n=e[t],r=e[t+1],i=e[t+2];if(typeof r!=`function`){if(i7(r||n)===null)continue;break}var a=nr(n);a!==null&&(e.splice(t,3),t-=3,vh(a,{pending:!0,data:i,method:n.method,action:r},r,i))}}))}function w7(e){function t(t){return x7(t,e)}s7!==null&&x7(s7,e),c7!==null&&x7(c7,e),l7!==null&&x7(l7,e),u7.forEach(t),d7.forEach(t);for(var n=0;n<f7.length;n++){var r=f7[n];r.blockedOn===e&&(r.blockedOn=null)}for(;0<f7.length&&(n=f7[0]).blockedOn===null;)_7(n),n.blockedOn===null&&f7.shift();if((n=(e.ownerDocument||e).$$reactFormReplay)!=null)for(r=0;r<n.length;r+=3){var i=n[r],a=n[r+1],o=i[yn]||null;if(typeof a==`function`)o||C7(n);else if(o){var s=null;if(a&&a.hasAttribute(`formAction`)){if(i=a,o=a[yn]||null)s=o.formAction;else if(i7(i)!==null)continue}else s=o.action;typeof s==`function`?n[r+1]=s:(n.splice(r,3),r-=3),C7(n)}}}function T7(){function e(e){e.canIntercept&&e.info===`react-transition`&&e.intercept({handler:function(){return new Promise(function(e){return i=e})},focusReset:`manual`,scroll:`manual`})}function t(){i!==null&&(i(),i=null),r||setTimeout(n,20)}function n(){if(!r&&!navigation.transition){var e=navigation.currentEntry;e&&e.url!=null&&navigation.navigate(e.url,{state:e.getState(),info:`react-transition`,history:`replace`})}}if(typeof navigation==`object`){var r=!1,i=null;return navigation.addEventListener(`navigate`,e),navigation.addEventListener(`navigatesuccess`,t),navigation.addEventListener(`navigateerror`,t),setTimeout(n,100),function(){r=!0,navigation.removeEventListener(`navigate`,e),navigation.removeEventListener(`navigatesuccess`,t),navigation.removeEventListener(`navigateerror`,t),i!==null&&(i(),i=null)}}}function E7(e){this._internalRoot=e}e9.prototype.render=E7.prototype.render=function(e){var t=this._internalRoot;if(t===null)throw Error(i(409));b5(t.current,E2(),e,t,null,null)},e9.prototype.unmount=E7.prototype.unmount=function(){var e=this._internalRoot;if(e!==null){this._internalRoot=null;var t=e.containerInfo;b5(e.current,2,null,e,null,null),s4(),t[bn]=null}};function e9(e){this._internalRoot=e}e9.prototype.unstable_scheduleHydration=function(e){if(e){var t=hn();e={blockedOn:null,target:e,priority:t};for(var n=0;n<f7.length&&t!==0&&t<f7[n].priority;n++);f7.splice(n,0,e),n===0&&_7(e)}};var t9=n.version;if(t9!==`19.3.1`)throw Error(i(527,t9,`19.3.1`));L.findDOMNode=function(e){var t=e._reactInternals;if(t===void 0)throw typeof e.render==`function`?Error(i(188)):(e=Object.keys(e).join(`,`),Error(i(268,e)));return e=l(t),e=e===null?null:u(e),e=e===null?null:e.stateNode};var n9={bundleType:0,version:`19.3.1`,rendererPackageName:`react-dom`,currentDispatcherRef:I,reconcilerVersion:`19.3.1`};if(typeof __REACT_DEVTOOLS_GLOBAL_HOOK__<`u`){var r9=__REACT_DEVTOOLS_GLOBAL_HOOK__;if(!r9.isDisabled&&r9.supportsFiber)try{yt=r9.inject(n9),B=r9}catch{}}e.createRoot=function(e,t){if(!e||e.nodeType!==1&&e.nodeType!==9&&e.nodeType!==11)throw Error(i(299));var n=!1,r=``,a=mg,o=hg,s=gg;return t!=null&&(!0===t.unstable_strictMode&&(n=!0),t.identifierPrefix!==void 0&&(r=t.identifierPrefix),t.onUncaughtError!==void 0&&(a=t.onUncaughtError),t.onCaughtError!==void 0&&(o=t.onCaughtError),t.onRecoverableError!==void 0&&(s=t.onRecoverableError)),t=y5(e,1,!1,null,null,n,r,null,a,o,s,T7),e[bn]=t.current,u6(e),new E7(t)}})),iy=o(((e,t)=>{function n(){if(typeof __REACT_DEVTOOLS_GLOBAL_HOOK__<`u`&&typeof __REACT_DEVTOOLS_GLOBAL_HOOK__.checkDCE==`function`)try{__REACT_DEVTOOLS_GLOBAL_HOOK__.checkDCE(n)}catch(e){console.error(e)}}n(),t.exports=ry()}))(),ay=o((e=>{var t=x(),n=typeof Object.is==`function`?Object.is:function(e,t){return e===t&&(e!==0||1/e==1/t)||e!==e&&t!==t},r=t.useState,i=t.useEffect,a=t.useLayoutEffect,o=t.useDebugValue;function s(e){var t=e.getSnapshot;e=e.value;try{var r=t();return!n(e,r)}catch{return!0}}var c=typeof window>`u`||window.document===void 0||window.document.createElement===void 0?function(e,t){return t()}:function(e,t){var n=t(),c=r({inst:{value:n,getSnapshot:t}}),l=c[0].inst,u=c[1];return a(function(){l.value=n,l.getSnapshot=t,s(l)&&u({inst:l})},[e,n,t]),i(function(){return s(l)&&u({inst:l}),e(function(){s(l)&&u({inst:l})})},[e]),o(n),n};e.useSyncExternalStore=t.useSyncExternalStore===void 0?c:t.useSyncExternalStore})),oy=o(((e,t)=>{t.exports=ay()}))(),sy=S.useInsertionEffect,cy=typeof window<`u`&&window.document!==void 0&&window.document.createElement!==void 0?S.useLayoutEffect:S.useEffect,ly=sy||cy,uy=e=>{let t=S.useRef([e,(...e)=>t[0](...e)]).current;return ly(()=>{t[0]=e}),t[1]},dy=[`popstate`,`pushState`,`replaceState`,`hashchange`],fy=[],py=()=>fy.forEach(e=>e()),my=e=>(fy.push(e)===1&&dy.forEach(e=>addEventListener(e,py)),()=>{(fy=fy.filter(t=>t!==e)).length||dy.forEach(e=>removeEventListener(e,py))}),hy=(e,t)=>(0,oy.useSyncExternalStore)(my,e,t),gy=()=>location.search,_y=({ssrSearch:e}={})=>hy(gy,e==null?gy:()=>e),vy=()=>location.pathname,yy=({ssrPath:e}={})=>hy(vy,e==null?vy:()=>e),by=(e,{replace:t=!1,state:n=null}={})=>history[t?`replaceState`:`pushState`](n,``,e),xy=e=>[yy(e),by],X=Symbol.for(`wouter_v3`);if(typeof history<`u`&&window[X]===void 0){for(let e of[`pushState`,`replaceState`]){let t=history[e];history[e]=function(){let n=t.apply(this,arguments),r=new Event(e);return r.arguments=arguments,dispatchEvent(r),n}}Object.defineProperty(window,X,{value:!0})}var Z=(e=``)=>e===`/`?``:e,Sy=(e,t)=>e[0]===`~`?e.slice(1):Z(t)+e,Cy=(e,t)=>(e=wy(Z(e)),t=wy(t),!e||(t.toLowerCase()+`/`).startsWith(e.toLowerCase()+`/`)?t.slice(e.length)||`/`:`~`+t),wy=e=>{try{return e.includes(`%`)?decodeURI(e):e}catch{return e}},Ty=e=>wy(e[0]===`?`?e.slice(1):e),Ey={hook:xy,searchHook:_y,parser:function(e,t){if(e instanceof RegExp)return{keys:!1,pattern:e};var n,r,i,a,o=[],s=``,c=e.split(`/`);for(c[0]||c.shift();i=c.shift();)(n=i[0])===`*`?(o.push(n),s+=i[1]===`?`?`(?:/(.*))?`:`/(.*)`):n===`:`?(r=i.indexOf(`?`,1),a=i.indexOf(`.`,1),o.push(i.substring(1,~r?r:~a?a:i.length)),s+=~r&&!~a?`(?:/([^/]+?))?`:`/([^/]+?)`,~a&&(s+=(~r?`?`:``)+`\\`+i.substring(a))):s+=`/`+i;return{keys:o,pattern:RegExp(`^`+s+(t?`(?=$|/)`:`/?$`),`i`)}},base:``,ssrPath:void 0,ssrSearch:void 0,ssrContext:void 0,hrefs:e=>e,aroundNav:(e,t,n)=>e(t,n)},e2=(0,S.createContext)(Ey),t2=()=>(0,S.useContext)(e2),n2={},r2=(0,S.createContext)(n2),i2=()=>(0,S.useContext)(r2),a2=(e,t=e.base)=>Cy(t,e.hook(e)[0]),o2=e=>{let[t,n]=e.hook(e);return[Cy(e.base,t),uy((t,r)=>e.aroundNav(n,Sy(t,e.base),r))]},s2=()=>o2(t2()),c2=()=>{let e=t2();return Ty(e.searchHook(e))},l2=(e,t,n,r)=>{let{pattern:i,keys:a}=t instanceof RegExp?{pattern:t}:e(t||`*`,r),o=i.exec(n);if(!o)return[!1,null];let s={};for(let e=1;e<o.length;e++)s[e-1]=o[e];if(a)for(let e=0;e<a.length;e++)s[a[e]]=o[e+1];else Object.assign(s,o.groups);return r?[!0,s,o[0]]:[!0,s]},u2=({children:e,...t})=>{let n=t2(),r=t.hook?Ey:n,i=r;if(t.ssrPath){let[e,n=t.ssrSearch??``]=t.ssrPath.split(`?`);e&&(t.ssrSearch=n,t.ssrPath=e)}t.hrefs=t.hrefs??t.hook?.hrefs,t.searchHook=t.searchHook??t.hook?.searchHook;let a=(0,S.useRef)(r),o=a.current,s=o;for(let e in r){let n=e===`base`?r[e]+(t[e]??``):t[e]??r[e];n!==s[e]&&(o===s&&(a.current=s={...s}),s[e]=n),(n!==r[e]||n!==i[e])&&(i=s)}return(0,S.createElement)(e2.Provider,{value:i},e)},d2=({children:e,component:t},n)=>t?(0,S.createElement)(t,{params:n}):typeof e==`function`?e(n):e,f2=e=>{let t=(0,S.useRef)(n2),n=t.current,r=Object.keys(e);return t.current=r.length!==Object.keys(n).length||r.some(t=>e[t]!==n[t])?e:n},p2=({path:e,nest:t,match:n,...r})=>{let i=t2(),a=a2(i),[o,s,c]=n??l2(i.parser,e,a,t),l=f2({...i2(),...s});if(!o)return null;let u=d2(r,l);return(0,S.createElement)(r2.Provider,{value:l},c?(0,S.createElement)(u2,{base:c},u):u)},m2=(0,S.forwardRef)((e,t)=>{let n=t2(),[r,i]=o2(n),{to:a=``,href:o=a,onClick:s,asChild:c,children:l,className:u,replace:d,state:f,transition:p,...m}=e;return m.onClick=uy(t=>{t.ctrlKey||t.metaKey||t.altKey||t.shiftKey||t.button!==0||(s?.(t),t.defaultPrevented||(t.preventDefault(),i(o,e)))}),m.href=n.hrefs(o[0]===`~`?o.slice(1):n.base+o,n),u!==void 0&&(m.className=u?.call?u(r===o):u),t&&(m.ref=t),c&&(0,S.isValidElement)(l)?(0,S.cloneElement)(l,m):(0,S.createElement)(`a`,m,l)}),h2=(e,t=[])=>{if(Array.isArray(e))for(let n of e)h2(n&&n.type===S.Fragment?n.props.children:n,t);else t.push(e);return t},g2=({children:e,location:t})=>{let n=t2(),r=a2(n);for(let i of h2(e)){let e=0;if((0,S.isValidElement)(i)&&(e=l2(n.parser,i.props.path,t||r,i.props.nest))[0])return(0,S.cloneElement)(i,{match:e})}return null},_2=e=>{let{to:t,href:n=t}=e,r=t2(),[,i]=o2(r),a=uy(()=>i(t||n,e)),{ssrContext:o}=r;return cy(()=>{a()},[]),o&&(o.redirectTo=t),null},v2=class{text;constructor(e){this.text=e}toString(){return this.text}},y2=`exact-${crypto.getRandomValues(new Uint32Array(4)).join(`-`)}:`,b2=/"[^"\\]*(?:\\.[^"\\]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/g,x2=RegExp(`"${y2}([^"]+)"`,`g`);function S2(e){let t=JSON.parse(e),n=e.replace(b2,e=>e.startsWith(`"`)||!(!Number.isFinite(Number(e))||e.replace(/\D/g,``).length>15&&String(Number(e))!==e)?e:`"${y2}${e}"`);return n===e?t:JSON.parse(n,(e,t)=>typeof t==`string`&&t.startsWith(y2)?new v2(t.slice(y2.length)):t)}function C2(e,t){return JSON.stringify(e,(e,t)=>t instanceof v2?y2+t.text:t,t).replace(x2,`$1`)}var Q=class extends String{__apiType;value;__meta__;constructor(e,t){super(e),this.value=e,this.__meta__=t}toString(){return this.value}};new Q(`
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
}`,{fragmentName:`GroupDetails`}),new Q(`
    fragment Member on Membership {
  id
  kind
  state
  expiresAt
  pendingSince
  lastInScope
  group {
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
    `,{fragmentName:`WebhookDetails`});var w2=new Q(`
    query AccountOf($id: ID!) {
  user(id: $id) {
    ...Account
  }
}
    fragment Account on User {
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
}`),T2=new Q(`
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
    `),E2=new Q(`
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
      subject
      createdAt
    }
    sessions {
      id
      current
      createdAt
      expiresAt
      address
      userAgent
    }
  }
}
    `),e4=new Q(`
    query TokensOf($id: ID!) {
  user(id: $id) {
    apiTokens {
      id
      name
      readOnly
      requiresAs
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
    `),t4=new Q(`
    query ModulesOf($id: ID!) {
  user(id: $id) {
    modules {
      key
      name
      defaultSettings
    }
  }
}
    `),n4=new Q(`
    query UserSettings($id: ID!, $module: String!) {
  user(id: $id) {
    own: settings(module: $module, inherited: false)
    effective: settings(module: $module)
  }
}
    `),r4=new Q(`
    query PersonalData {
  viewer {
    personalData
  }
}
    `),i4=new Q(`
    mutation UpdateUser($id: ID!, $input: UpdateUserInput!, $ifVersion: Int) {
  updateUser(id: $id, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `),a4=new Q(`
    mutation CancelEmailChange($userId: ID!) {
  cancelEmailChange(userId: $userId) {
    __typename
  }
}
    `),o4=new Q(`
    mutation SetAttributes($userId: ID!, $values: JSON!) {
  setUserAttributes(userId: $userId, values: $values) {
    __typename
  }
}
    `),s4=new Q(`
    mutation SetUserSettings($userId: ID!, $module: String!, $values: JSON!) {
  setUserSettings(userId: $userId, module: $module, values: $values) {
    __typename
  }
}
    `),c4=new Q(`
    mutation DeleteUser($id: ID!, $permanent: Boolean) {
  deleteUser(id: $id, permanent: $permanent) {
    id
  }
}
    `),l4=new Q(`
    mutation ResetFeeds($userId: ID!) {
  resetFeedToken(userId: $userId) {
    ok
  }
}
    `),u4=new Q(`
    mutation SetPassword($userId: ID!, $password: String!, $mustChange: Boolean) {
  setUserPassword(userId: $userId, password: $password, mustChange: $mustChange) {
    __typename
  }
}
    `),d4=new Q(`
    mutation SendReset($userId: ID!) {
  sendPasswordReset(userId: $userId) {
    ok
  }
}
    `),f4=new Q(`
    mutation StartTotp {
  startTotp {
    challenge
    secret
    uri
  }
}
    `),p4=new Q(`
    mutation ConfirmTotp($challenge: String!, $code: String!) {
  confirmTotp(challenge: $challenge, code: $code) {
    recoveryCodes
  }
}
    `),m4=new Q(`
    mutation NewRecoveryCodes {
  regenerateRecoveryCodes {
    recoveryCodes
  }
}
    `),h4=new Q(`
    mutation StartPasskey {
  startPasskeyRegistration {
    challenge
    options
  }
}
    `),g4=new Q(`
    mutation FinishPasskey($challenge: String!, $name: String!, $response: JSON!) {
  finishPasskeyRegistration(
    challenge: $challenge
    name: $name
    response: $response
  ) {
    recoveryCodes
  }
}
    `),_4=new Q(`
    mutation RemoveFactor($id: ID!) {
  removeSecondFactor(id: $id) {
    __typename
  }
}
    `),v4=new Q(`
    mutation ResetFactors($userId: ID!) {
  resetSecondFactors(userId: $userId) {
    __typename
  }
}
    `),y4=new Q(`
    mutation LinkIdentity($provider: String!, $login: String!, $password: String!) {
  linkIdentity(provider: $provider, login: $login, password: $password) {
    __typename
  }
}
    `),b4=new Q(`
    mutation UnlinkIdentity($id: ID!) {
  unlinkIdentity(id: $id) {
    __typename
  }
}
    `),x4=new Q(`
    mutation RevokeSession($id: ID!) {
  revokeSession(id: $id) {
    id
  }
}
    `),S4=new Q(`
    mutation CreateToken($input: CreateApiTokenInput!) {
  createApiToken(input: $input) {
    token
  }
}
    `),C4=new Q(`
    mutation RotateToken($id: ID!) {
  rotateApiToken(id: $id) {
    token
  }
}
    `),w4=new Q(`
    mutation RevokeToken($id: ID!) {
  revokeApiToken(id: $id) {
    id
  }
}
    `),T4=new Q(`
    mutation UnlockUser($id: ID!) {
  unlockUser(id: $id) {
    __typename
  }
}
    `),E4=new Q(`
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
}`),e3=new Q(`
    query Site {
  systemSettings {
    siteName
    registrationOpen
    passkeysAvailable
  }
  providers {
    key
    name
    startUrl
  }
}
    `),t3=new Q(`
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
      timeZone
    }
    impersonating
    impersonator {
      displayName
    }
    hasPassword
    areas
    canCreate
    locks {
      ...Lock
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`),n3=new Q(`
    query FindPeople($search: String, $includeReachable: Boolean!, $resource: String!, $includeShared: Boolean!) {
  whoIsSharedWith(key: $resource, search: $search, first: 20) @include(if: $includeShared) {
    nodes {
      userId
      displayName
    }
  }
  users(filter: {search: $search}, orderBy: DISPLAY_NAME, first: 20) {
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
    `),r3=new Q(`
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
}`),i3=new Q(`
    query FindResources($search: String) {
  resources(filter: {search: $search}, first: 20) {
    nodes {
      key
      title
    }
  }
}
    `),a3=new Q(`
    query FindTargets($search: String) {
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
  roles {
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
    `),o3=new Q(`
    query RoleChoices {
  roles {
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
}`),s3=new Q(`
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
}`),c3=new Q(`
    query ModuleChoices {
  modules {
    key
    name
  }
}
    `),l3=new Q(`
    query Catalogue {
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
  roles {
    key
    name
  }
  viewer {
    grantable {
      key
      level
    }
  }
}
    `),u3=new Q(`
    query MailRoute {
  outbox {
    transport
    destination
    failing
  }
}
    `),d3=new Q(`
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
}`),f3=new Q(`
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
}`),p3=new Q(`
    query Actions {
  __schema {
    mutationType {
      fields {
        name
      }
    }
  }
}
    `),m3=new Q(`
    query CheckPermission($key: String!, $level: AccessLevel, $as: ID) {
  decision: checkPermission(key: $key, level: $level, as: $as) {
    ...Decision
  }
}
    fragment Decision on Decision {
  allowed
  rule
  reason
  trace
}`),h3=new Q(`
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
}`),g3=new Q(`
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
}`),_3=new Q(`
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
}`),v3=new Q(`
    query CheckResource($key: String!, $action: ResourceAction, $as: ID) {
  decision: checkResource(key: $key, action: $action, as: $as) {
    allowed
    rule
    reason
    trace
  }
}
    `),y3=new Q(`
    query CheckSharedWith($key: String!, $userId: ID!, $action: ResourceAction) {
  checkSharedWith(key: $key, userId: $userId, action: $action) {
    allowed
    rule
    reason
    trace
  }
}
    `),b3=new Q(`
    query WhoHolds($key: String!, $level: AccessLevel, $first: Int, $after: String) {
  who: whoHolds(key: $key, level: $level, first: $first, after: $after) {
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
}`),x3=new Q(`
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
}`),S3=new Q(`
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
}`),C3=new Q(`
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
}`),w3=new Q(`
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
}`),T3=new Q(`
    mutation SignInWithPassword($input: SignInInput!) {
  signIn(input: $input) {
    challenge
  }
}
    `),E3=new Q(`
    mutation AnswerChallenge($challenge: String!, $code: String!) {
  answerChallenge(challenge: $challenge, code: $code, cookie: true) {
    outcome
  }
}
    `),e6=new Q(`
    mutation StartPasskeySignIn {
  startPasskeySignIn {
    challenge
    options
  }
}
    `),t6=new Q(`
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
    `),n6=new Q(`
    mutation SignOut($everywhere: Boolean) {
  signOut(everywhere: $everywhere) {
    ok
  }
}
    `),r6=new Q(`
    mutation RegisterAccount($input: RegisterInput!) {
  register(input: $input) {
    ok
  }
}
    `),i6=new Q(`
    mutation ConfirmAddress($token: String!) {
  verifyEmail(token: $token) {
    ok
  }
}
    `),a6=new Q(`
    mutation ResendVerification($email: String!) {
  resendVerification(email: $email) {
    ok
  }
}
    `),o6=new Q(`
    mutation RequestPasswordReset($login: String!) {
  requestPasswordReset(login: $login) {
    ok
  }
}
    `),s6=new Q(`
    mutation SetPasswordByLink($token: String!, $newPassword: String!) {
  resetPassword(token: $token, newPassword: $newPassword) {
    ok
  }
}
    `),$=new Q(`
    mutation ChangePassword($currentPassword: String!, $newPassword: String!) {
  changePassword(currentPassword: $currentPassword, newPassword: $newPassword) {
    ok
  }
}
    `),c6=new Q(`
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
    `),l6=new Q(`
    query LinkOf($token: String!) {
  mailedLink(token: $token) {
    kind
    login
  }
}
    `),u6=new Q(`
    mutation StopImpersonating {
  stopImpersonating {
    ok
  }
}
    `),d6=new Q(`
    query CaptchaChallenge {
  captcha {
    provider
    challenge
  }
}
    `),f6=new Q(`
    query GroupList($filter: GroupFilter, $first: Int, $after: String) {
  groups(filter: $filter, first: $first, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...GroupName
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
}`),p6=new Q(`
    query GroupLevel($filter: GroupFilter, $after: String) {
  groups(filter: $filter, first: 50, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      id
      name
      isDefault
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
}`),m6=new Q(`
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
  locks {
    ...Lock
  }
}`),h6=new Q(`
    query MembersOf($id: ID!, $state: MembershipState, $below: Boolean, $search: String, $first: Int, $after: String) {
  group(id: $id) {
    members(
      state: $state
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
fragment Member on Membership {
  id
  kind
  state
  expiresAt
  pendingSince
  lastInScope
  group {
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
}`),g6=new Q(`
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
fragment Member on Membership {
  id
  kind
  state
  expiresAt
  pendingSince
  lastInScope
  group {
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
}`),_6=new Q(`
    query JoinRequestCount {
  joinRequests {
    totalCount
  }
}
    `),v6=new Q(`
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
}`),y6=new Q(`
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
}`),b6=new Q(`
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
}`),x6=new Q(`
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
}`),S6=new Q(`
    mutation CreateGroup($input: CreateGroupInput!) {
  createGroup(input: $input) {
    group {
      id
    }
  }
}
    `),C6=new Q(`
    mutation UpdateGroup($id: ID!, $input: UpdateGroupInput!, $ifVersion: Int) {
  updateGroup(id: $id, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `),w6=new Q(`
    mutation MoveGroup($id: ID!, $parentId: ID, $toRoot: Boolean) {
  moveGroup(id: $id, parentId: $parentId, toRoot: $toRoot) {
    __typename
  }
}
    `),T6=new Q(`
    mutation DeleteGroup($id: ID!) {
  deleteGroup(id: $id) {
    id
  }
}
    `),E6=new Q(`
    mutation RestoreGroup($id: ID!) {
  restoreGroup(id: $id) {
    __typename
  }
}
    `),eb=new Q(`
    mutation JoinGroup($groupId: ID!) {
  joinGroup(groupId: $groupId) {
    __typename
  }
}
    `),tb=new Q(`
    mutation LeaveGroup($groupId: ID!) {
  leaveGroup(groupId: $groupId) {
    ok
  }
}
    `),nb=new Q(`
    mutation Invite($groupId: ID!, $userId: ID!) {
  inviteToGroup(groupId: $groupId, userId: $userId) {
    __typename
  }
}
    `),rb=new Q(`
    mutation ApproveMembership($groupId: ID!, $userId: ID!) {
  approveMembership(groupId: $groupId, userId: $userId) {
    __typename
  }
}
    `),ib=new Q(`
    mutation DismissMembership($groupId: ID!, $userId: ID!) {
  dismissMembership(groupId: $groupId, userId: $userId) {
    ok
  }
}
    `),ab=new Q(`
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
}`),ob=new Q(`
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
}`),sb=new Q(`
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
}`),cb=new Q(`
    mutation CreateResource($input: CreateResourceInput!) {
  createResource(input: $input) {
    resource {
      id
    }
  }
}
    `),lb=new Q(`
    mutation UpdateResource($key: String!, $input: UpdateResourceInput!, $ifVersion: Int) {
  updateResource(key: $key, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `),ub=new Q(`
    mutation MoveResource($key: String!, $parent: String!) {
  moveResource(key: $key, parent: $parent) {
    __typename
  }
}
    `),db=new Q(`
    mutation DeleteResource($key: String!) {
  deleteResource(key: $key) {
    id
  }
}
    `),fb=new Q(`
    mutation ChangeAudience($key: String!, $add: [ID!], $remove: [ID!], $public: Boolean) {
  changeResourceAudience(key: $key, add: $add, remove: $remove, public: $public) {
    __typename
  }
}
    `),pb=new Q(`
    mutation SetGrants($key: String!, $grants: [ResourceGrantInput!]!) {
  setResourceGrants(key: $key, grants: $grants) {
    __typename
  }
}
    `),mb=new Q(`
    mutation ClearGrants($key: String!) {
  clearResourceGrants(key: $key) {
    __typename
  }
}
    `),hb=new Q(`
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
    `),gb=new Q(`
    mutation RevokeKey($resource: String!, $holderId: ID!) {
  revokeKey(resource: $resource, holderId: $holderId) {
    __typename
  }
}
    `),_b=new Q(`
    query RoleList {
  roles {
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
    `),vb=new Q(`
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
  protections
  permissions {
    ...Grant
  }
  locks {
    ...Lock
  }
}`),yb=new Q(`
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
    `),bb=new Q(`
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
}`),xb=new Q(`
    query ProfileSettings($id: ID!, $module: String!) {
  profile(id: $id) {
    settings(module: $module)
  }
}
    `),Sb=new Q(`
    query ModuleList($deleted: Boolean) {
  modules(deleted: $deleted) {
    key
    name
    description
    builtIn
  }
}
    `),Cb=new Q(`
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
}`),wb=new Q(`
    query ProtectionDefaults {
  protectionSettings {
    defaultProtections
    defaultBypasses
    autoProtect
  }
  roles {
    key
    name
    protections
  }
}
    `),Tb=new Q(`
    mutation CreateRole($input: CreateRoleInput!) {
  createRole(input: $input) {
    role {
      key
    }
  }
}
    `),Eb=new Q(`
    mutation UpdateRole($key: String!, $input: UpdateRoleInput!, $ifVersion: Int) {
  updateRole(key: $key, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `),e8=new Q(`
    mutation DeleteRole($key: String!) {
  deleteRole(key: $key) {
    id
  }
}
    `),t8=new Q(`
    mutation SetRolePermissions($key: String!, $permissions: [PermissionInput!]!) {
  setRolePermissions(key: $key, permissions: $permissions) {
    __typename
  }
}
    `),n8=new Q(`
    mutation ProtectRole($key: String!, $protections: [Protection!]!) {
  protectRole(key: $key, protections: $protections) {
    __typename
  }
}
    `),r8=new Q(`
    mutation CreateProfile($input: CreateProfileInput!) {
  createProfile(input: $input) {
    profile {
      id
    }
  }
}
    `),i8=new Q(`
    mutation UpdateProfile($id: ID!, $input: UpdateProfileInput!, $ifVersion: Int) {
  updateProfile(id: $id, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `),a8=new Q(`
    mutation DeleteProfile($id: ID!) {
  deleteProfile(id: $id) {
    id
  }
}
    `),o8=new Q(`
    mutation RestoreProfile($id: ID!) {
  restoreProfile(id: $id) {
    __typename
  }
}
    `),s8=new Q(`
    mutation SetProfileSettings($profileId: ID!, $module: String!, $values: JSON!) {
  setProfileSettings(profileId: $profileId, module: $module, values: $values) {
    __typename
  }
}
    `),c8=new Q(`
    mutation RegisterModule($input: ModuleManifest!, $onlyIfNew: Boolean) {
  registerModule(input: $input, onlyIfNew: $onlyIfNew) {
    module {
      key
    }
  }
}
    `),l8=new Q(`
    mutation DeleteModule($key: String!) {
  deleteModule(key: $key) {
    id
  }
}
    `),u8=new Q(`
    mutation RestoreModule($key: String!) {
  restoreModule(key: $key) {
    __typename
  }
}
    `),d8=new Q(`
    mutation UpdateProtectionDefaults($input: ProtectionSettingsInput!) {
  updateProtectionSettings(input: $input) {
    __typename
  }
}
    `),f8=new Q(`
    subscription Changes {
  changes {
    cursor
  }
}
    `),p8=new Q(`
    mutation Reauthenticate($password: String, $code: String) {
  reauthenticate(password: $password, code: $code) {
    ok
  }
}
    `),m8=new Q(`
    query OwnFactors {
  viewer {
    user {
      secondFactors {
        kind
      }
    }
  }
}
    `),h8=new Q(`
    query HomeSummary($users: Boolean!, $groups: Boolean!) {
  viewer {
    modules {
      key
      name
      description
      url
    }
    permissions {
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
  users @include(if: $users) {
    totalCount
  }
  waiting: users(filter: {status: PENDING_APPROVAL}) @include(if: $users) {
    totalCount
  }
  joinRequests @include(if: $groups) {
    totalCount
  }
  groups(filter: {manageable: true}) @include(if: $groups) {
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
}`),g8=new Q(`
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
    `),_8=new Q(`
    query Templates {
  mailTemplates {
    kind
    subject
    body
    variables
    customised
  }
}
    `),v8=new Q(`
    query Preview($kind: MailKind!, $subject: String, $body: String) {
  previewMailTemplate(kind: $kind, subject: $subject, body: $body) {
    subject
    body
  }
}
    `),y8=new Q(`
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
}`),b8=new Q(`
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
}`),x8=new Q(`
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
}`),S8=new Q(`
    mutation UpdateSystem($input: SystemSettingsInput!) {
  updateSystemSettings(input: $input) {
    __typename
  }
}
    `),C8=new Q(`
    mutation UpdateTemplate($kind: MailKind!, $subject: String!, $body: String!) {
  updateMailTemplate(kind: $kind, subject: $subject, body: $body) {
    __typename
  }
}
    `),w8=new Q(`
    mutation ResetTemplate($kind: MailKind!) {
  resetMailTemplate(kind: $kind) {
    __typename
  }
}
    `),T8=new Q(`
    mutation CreateWebhook($input: CreateWebhookInput!) {
  createWebhook(input: $input) {
    secret
    webhook {
      id
    }
  }
}
    `),E8=new Q(`
    mutation UpdateWebhook($id: ID!, $input: UpdateWebhookInput!) {
  updateWebhook(id: $id, input: $input) {
    __typename
  }
}
    `),ex=new Q(`
    mutation RotateWebhookSecret($id: ID!) {
  rotateWebhookSecret(id: $id) {
    secret
  }
}
    `),tx=new Q(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id) {
    id
  }
}
    `),nx=new Q(`
    mutation PingWebhook($id: ID!) {
  pingWebhook(id: $id) {
    __typename
  }
}
    `),rx=new Q(`
    mutation Redeliver($deliveryId: ID!) {
  redeliverWebhook(deliveryId: $deliveryId) {
    __typename
  }
}
    `),ix=new Q(`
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
}`),ax=new Q(`
    mutation RetryMail($id: ID!) {
  retryMail(id: $id) {
    __typename
  }
}
    `),ox=new Q(`
    mutation DiscardMail($id: ID!) {
  discardMail(id: $id) {
    id
  }
}
    `),sx=new Q(`
    mutation UnlockAddress($address: String!) {
  unlockAddress(address: $address) {
    __typename
  }
}
    `),cx=new Q(`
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
}`),lx=new Q(`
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
}`),ux=new Q(`
    query ScopeOverUsers($ids: [ID!]) {
  users(filter: {ids: $ids}) {
    nodes {
      displayName
      memberships {
        lastInScope
        group {
          id
        }
      }
    }
  }
}
    `),dx=new Q(`
    query RightsOf($id: ID!) {
  user(id: $id) {
    roles {
      expiresAt
      role {
        key
        name
        locks {
          ...Lock
        }
      }
    }
    permissions {
      ...Grant
    }
    directPermissions {
      ...Grant
    }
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
}`),fx=new Q(`
    query AccessOf($id: ID!) {
  user(id: $id) {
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
}`),px=new Q(`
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
    `),mx=new Q(`
    mutation CreateUser($input: CreateUserInput!) {
  createUser(input: $input) {
    user {
      id
    }
  }
}
    `),hx=new Q(`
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
    `),gx=new Q(`
    mutation BanUser($id: ID!, $reason: String) {
  banUser(id: $id, reason: $reason) {
    __typename
  }
}
    `),_x=new Q(`
    mutation UnbanUser($id: ID!) {
  unbanUser(id: $id) {
    __typename
  }
}
    `),vx=new Q(`
    mutation ApproveUser($id: ID!) {
  approveUser(id: $id) {
    __typename
  }
}
    `),yx=new Q(`
    mutation RejectUser($id: ID!) {
  rejectUser(id: $id) {
    id
  }
}
    `),bx=new Q(`
    mutation RestoreUser($id: ID!, $groupId: ID, $login: String, $email: String) {
  restoreUser(id: $id, groupId: $groupId, login: $login, email: $email) {
    __typename
  }
}
    `),xx=new Q(`
    mutation SetSuperAdmin($userId: ID!, $value: Boolean!) {
  setSuperAdmin(userId: $userId, value: $value) {
    __typename
  }
}
    `),Sx=new Q(`
    mutation Impersonate($userId: ID!, $reason: String!) {
  impersonate(userId: $userId, reason: $reason, cookie: true) {
    outcome
  }
}
    `),Cx=new Q(`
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
    `),wx=new Q(`
    mutation ChangeManaged($userId: ID!, $add: [ID!], $remove: [ID!]) {
  changeManagedGroups(userId: $userId, add: $add, remove: $remove) {
    __typename
  }
}
    `),Tx=new Q(`
    mutation ChangeReachable($userId: ID!, $add: [ID!], $remove: [ID!]) {
  changeReachableGroups(userId: $userId, add: $add, remove: $remove) {
    __typename
  }
}
    `),Ex=new Q(`
    mutation ChangeRoles($userId: ID!, $add: [String!], $remove: [String!], $expiresAt: Time) {
  changeUserRoles(
    userId: $userId
    add: $add
    remove: $remove
    expiresAt: $expiresAt
  ) {
    __typename
  }
}
    `),e5=new Q(`
    mutation SetUserPermissions($userId: ID!, $permissions: [PermissionInput!]!) {
  setUserPermissions(userId: $userId, permissions: $permissions) {
    __typename
  }
}
    `),t5=new Q(`
    mutation SetClearance($userId: ID!, $input: ClearanceInput!) {
  setUserClearance(userId: $userId, input: $input) {
    __typename
  }
}
    `),n5=new Q(`
    mutation SetProfile($userId: ID!, $profileId: ID!) {
  setUserProfile(userId: $userId, profileId: $profileId) {
    __typename
  }
}
    `),r5=new Q(`
    mutation ClearProfile($userId: ID!) {
  clearUserProfile(userId: $userId) {
    __typename
  }
}
    `),i5=new Q(`
    mutation SetModuleAccess($userId: ID!, $module: String!, $access: ModuleAccess!) {
  setUserModuleAccess(userId: $userId, module: $module, access: $access) {
    __typename
  }
}
    `),a5=new Q(`
    mutation ProtectUser($userId: ID!, $protections: [Protection!]) {
  protectUser(userId: $userId, protections: $protections) {
    __typename
  }
}
    `),o5=new Q(`
    mutation SetBypasses($userId: ID!, $bypasses: [Protection!]!) {
  setUserBypasses(userId: $userId, bypasses: $bypasses) {
    __typename
  }
}
    `),s5=new Q(`
    mutation ResetBypasses($userId: ID!) {
  resetUserBypasses(userId: $userId) {
    __typename
  }
}
    `),c5=new Q(`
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
    `),l5=new Q(`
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
    `);function u5(e){let t=e.replace(/([a-z])([A-Z])/g,`$1 $2`).replaceAll(`_`,` `).toLowerCase().replace(/\bapi\b/,`API`);return t.charAt(0).toUpperCase()+t.slice(1)}var d5={email:`E-mail`,pendingEmail:`Unconfirmed new e-mail`,emailVerified:`E-mail confirmed`,url:`Address`,locale:`Language`,expiresAt:`End`,basePasswordStrength:`Password strictness`,joinPolicy:`Joining`,givesReach:`Members can find each other`,autoJoin:`Every new account joins`,autoProtect:`Every new account is protected`,contentKeys:`Keys`,moduleOverrides:`Exceptions for modules`,managedGroups:`Manages`,reachableGroups:`Can also share with`,identities:`Linked accounts`,superAdmin:`Super-admin`,feedUrl:`Feed addresses`,scim:`SCIM data`},f5=e=>d5[h5(d5,e)??``]??u5(e);function p5(e,t,n=`${t}s`){return`${e.toLocaleString(`en`)} ${e===1?t:n}`}function m5(e){return Object.keys(e).map(t=>({value:t,label:e[t]}))}function h5(e,t){return t!==void 0&&Object.hasOwn(e,t)?t:void 0}var g5={NONE:`None`,READ_ONLY:`See`,EDIT_ONLY:`Edit`,CREATE_AND_EDIT:`Create and edit`,FULL_CONTROL:`Full control`},_5={ACTIVE:`Active`,PENDING_APPROVAL:`Awaits approval`,PENDING_VERIFICATION:`Unconfirmed`,BANNED:`Banned`},v5={ACTIVE:`green`,BANNED:`red`,PENDING_APPROVAL:`yellow`,PENDING_VERIFICATION:`gray`},y5={CLOSED:`Closed`,INVITE_ONLY:`By invitation`,MODERATED:`On request`,OPEN:`Open to all`},b5={LOGIN:`Changing the login`,EMAIL:`Changing the e-mail address`,PASSWORD:`Setting the password`,STATUS:`Banning and approving`,ROLES:`Changing roles and rights`,DELETION:`Deleting`,IDENTITIES:`Changing linked accounts`,ALL_EDITS:`Every other edit`},x5=[`public`,`user`,`member`,`member`,`member`,`executive`,`executive`,`executive`,`executive`,`executive`].map((e,t)=>({value:String(t),label:`${t} (${e})`})),S5={ACTIVE:`Joined`,REQUESTED:`Asked to join`,INVITED:`Invited`},C5={...g5,...b5,...y5},w5=e=>`“${C5[e]??u5(e)}”`,T5=[[/context deadline exceeded|i\/o timeout|Client\.Timeout|handshake timeout/,`No answer came in time.`],[/connection refused/,`The other server refused the connection.`],[/no such host/,`No server has that name.`],[/connection reset|broken pipe|closed idle connection|\bEOF$/,`The other server broke off the connection.`],[/\b(x509|tls): /,`No secure connection could be made. The other server’s certificate may be the cause.`],[/ --[a-z]+-[a-z]/,`This site is not set up for that. Its administrator can change this.`]],E5=/("(?:[^"\\]|\\.)*")/;function e7(e,t){return e.replace(/\bat ([A-Z_]+)\b/g,(e,t)=>h5(g5,t)?`at the level ${w5(t)}`:e).replace(/(?<=\bprotection )[A-Z_]+\b|\b(INVITE_ONLY|MODERATED|ADMINISTRATOR)\b/g,w5).replace(/\bportal\.((?:change|delete)Own\w+)/g,(e,t)=>w5(t)).replace(/ \(max-[a-z-]+\)/,``).replace(/\b([Tt])h(?:e|is) caller('s)?/g,(e,n,r)=>t?t+(r??``):(n===`T`?`Your`:`your`)+(r?``:` account`))}function t7({message:e=``,reason:t,retryAfter:n},r){if(n)return`There have been too many attempts. Try again in ${n<60?p5(n,`second`):n<=7200?p5(Math.ceil(n/60),`minute`):p5(Math.ceil(n/3600),`hour`)}.`;let i=(t??e).replace(/^(?!the )[a-z][A-Za-z]*(?= (?:is|has|must|cannot|contains|would) )/,f5).split(E5),a=T5.find(([e])=>i.some((t,n)=>n%2==0&&e.test(t)));return a?a[1]:i.map((e,t)=>t%2?e:e7(e,r)).join(``).replace(/^the /,`The `)}var n7=class e extends Error{details;constructor(e,t={}){super(e),this.details=t}static from(t){return t instanceof e?t:new e(t instanceof Error?t.message:String(t))}},r7={onEnded:()=>{},onReauthRequired:()=>Promise.resolve(!1)},i7={};function a7(){throw new n7(`The server cannot be reached. Check your connection and try again.`)}function o7(e,t){let n=Object.entries(t).filter(e=>e[1]instanceof File),r=C2({query:e,variables:{...t,...Object.fromEntries(n.map(([e])=>[e,null]))}});if(n.length===0)return new Blob([r],{type:`application/json`});let i=new FormData;return i.set(`operations`,r),i.set(`map`,JSON.stringify(Object.fromEntries(n.map(([e],t)=>[t,[`variables.${e}`]])))),n.forEach(([,e],t)=>i.set(String(t),e)),i}async function s7(e,t){let n={accept:`application/json`,...e.toString()!==t3.toString()&&i7},{data:r,errors:i}=await fetch(`/graphql`,{method:`POST`,headers:n,body:o7(e.toString(),t)}).then(async e=>S2(await e.text())).catch(a7),a=i?.[0];if(!a)return r??a7();throw a.extensions?.code===`UNAUTHENTICATED`&&r7.onEnded(),new n7(t7({message:a.message,...a.extensions}),a.extensions)}async function c7(e,t){let n=()=>s7(e,t);try{return await n()}catch(e){if(n7.from(e).details.rule===`FRESH_SIGN_IN`&&await r7.onReauthRequired())return n();throw e}}async function l7(e){let t=await fetch(e,{headers:i7}).catch(a7);if(t.ok)return t.blob().catch(a7);throw t.headers.get(`content-type`)?.startsWith(`text/plain`)?new n7(t7({message:(await t.text()).trim()})):a7()}function u7(e){if(e==null)throw new n7(`The server gave no answer.`);return e}var d7=new Set;async function f7(){await Promise.all([...d7].map(e=>e()))}function p7(e,t){let n=m7(e,t);return n.loading?{loading:!0}:n}function m7(e,t){let n=t&&JSON.stringify(t),[r,i]=S.useState({});return S.useEffect(()=>{if(!n)return;let t=Promise.resolve(),r=!1,a=async()=>{if(r=!1,!d7.has(o))return;let t=await s7(e,JSON.parse(n)).then(e=>({data:e,failure:void 0}),e=>{let t=n7.from(e);return t.details.code===`FORBIDDEN`?{data:void 0,failure:t}:{failure:t}});d7.has(o)&&gl.flushSync(()=>i(e=>({data:e.key===n?e.data:void 0,...t,key:n})))},o=()=>(r||(t=t.then(a)),r=!0,t);return d7.add(o),o(),()=>void d7.delete(o)},[e,n]),n?{data:r.data,failure:r.key===n?r.failure:void 0,loading:r.key!==n}:{loading:!1}}function h7(e){S.useEffect(()=>{if(e===null)return;let t=setInterval(()=>void(document.hidden||f7()),e);return()=>clearInterval(t)},[e])}var g7=`/assets/icon-CljPKUg2.svg`;function _7(e){let t=document.querySelector(`meta[name="${e}"]`)?.content??``;return t.startsWith(`{{`)?``:t}var v7={styleNonce:_7(`style-nonce`),problem:_7(`problem`)},y7=S.createContext({siteName:`Bailiwick`,registrationOpen:!1,passkeysAvailable:!0,providers:[]}),b7=S.createContext(null),x7=()=>S.use(y7),S7=()=>u7(S.use(b7)),C7={outline:{xmlns:`http://www.w3.org/2000/svg`,width:24,height:24,viewBox:`0 0 24 24`,fill:`none`,stroke:`currentColor`,strokeWidth:2,strokeLinecap:`round`,strokeLinejoin:`round`},filled:{xmlns:`http://www.w3.org/2000/svg`,width:24,height:24,viewBox:`0 0 24 24`,fill:`currentColor`,stroke:`none`}},w7=(e,t,n,r)=>{let i=S.forwardRef(({color:n=`currentColor`,size:i=24,stroke:a=2,title:o,className:s,children:c,...l},u)=>S.createElement(`svg`,{ref:u,...C7[e],width:i,height:i,className:[`tabler-icon`,`tabler-icon-${t}`,s].filter(Boolean).join(` `),...e===`filled`?{fill:n}:{strokeWidth:a,stroke:n},...l},[o&&S.createElement(`title`,{key:`svg-title`},o),...r.map(([e,t])=>S.createElement(e,t)),...Array.isArray(c)?c:[c]]));return i.displayName=`${n}`,i},T7=w7(`outline`,`alert-circle`,`AlertCircle`,[[`path`,{d:`M3 12a9 9 0 1 0 18 0a9 9 0 0 0 -18 0`,key:`svg-0`}],[`path`,{d:`M12 8v4`,key:`svg-1`}],[`path`,{d:`M12 16h.01`,key:`svg-2`}]]),E7=w7(`outline`,`alert-triangle`,`AlertTriangle`,[[`path`,{d:`M12 9v4`,key:`svg-0`}],[`path`,{d:`M10.363 3.591l-8.106 13.534a1.914 1.914 0 0 0 1.636 2.871h16.214a1.914 1.914 0 0 0 1.636 -2.87l-8.106 -13.536a1.914 1.914 0 0 0 -3.274 0`,key:`svg-1`}],[`path`,{d:`M12 16h.01`,key:`svg-2`}]]),e9=w7(`outline`,`chevron-down`,`ChevronDown`,[[`path`,{d:`M6 9l6 6l6 -6`,key:`svg-0`}]]),t9=w7(`outline`,`fingerprint`,`Fingerprint`,[[`path`,{d:`M18.9 7a8 8 0 0 1 1.1 5v1a6 6 0 0 0 .8 3`,key:`svg-0`}],[`path`,{d:`M8 11a4 4 0 0 1 8 0v1a10 10 0 0 0 2 6`,key:`svg-1`}],[`path`,{d:`M12 11v2a14 14 0 0 0 2.5 8`,key:`svg-2`}],[`path`,{d:`M8 15a18 18 0 0 0 1.8 6`,key:`svg-3`}],[`path`,{d:`M4.9 19a22 22 0 0 1 -.9 -7v-1a8 8 0 0 1 12 -6.95`,key:`svg-4`}]]),n9=w7(`outline`,`lock`,`Lock`,[[`path`,{d:`M5 13a2 2 0 0 1 2 -2h10a2 2 0 0 1 2 2v6a2 2 0 0 1 -2 2h-10a2 2 0 0 1 -2 -2v-6`,key:`svg-0`}],[`path`,{d:`M11 16a1 1 0 1 0 2 0a1 1 0 0 0 -2 0`,key:`svg-1`}],[`path`,{d:`M8 11v-4a4 4 0 1 1 8 0v4`,key:`svg-2`}]]),r9=w7(`outline`,`shield-check`,`ShieldCheck`,[[`path`,{d:`M11.46 20.846a12 12 0 0 1 -7.96 -14.846a12 12 0 0 0 8.5 -3a12 12 0 0 0 8.5 3a12 12 0 0 1 -.09 7.06`,key:`svg-0`}],[`path`,{d:`M15 19l2 2l4 -4`,key:`svg-1`}]]);function i9(){return V.jsx(m_,{p:`xl`,"aria-busy":!0,children:V.jsx(Tp,{size:`sm`,role:`img`,"aria-label":`Loading`})})}function a9({title:e,children:t}){return V.jsx(xh,{color:`red`,title:e,icon:V.jsx(T7,{"aria-hidden":!0}),children:t})}function o9({title:e,children:t}){return V.jsx(xh,{color:`yellow`,role:`note`,title:e,icon:V.jsx(E7,{"aria-hidden":!0}),children:t})}function s9({failure:e}){return V.jsx(a9,{title:`This could not be loaded`,children:V.jsxs(bv,{gap:`xs`,align:`start`,children:[e?.message,V.jsx(f_,{variant:`default`,size:`xs`,onClick:()=>void f7(),children:`Try again`})]})})}function c9({query:e,children:t}){return!e.data&&!e.failure?V.jsx(i9,{}):V.jsxs(bv,{"aria-busy":e.loading,className:`result`,children:[e.failure&&V.jsx(s9,{failure:e.failure}),e.data&&t(e.data)]})}function l9({children:e}){return V.jsx(Eh,{c:`dimmed`,size:`sm`,ta:`center`,p:`lg`,bg:`var(--canvas)`,bdrs:`md`,children:e})}function u9({children:e,visibleFrom:t}){return V.jsx(Eh,{component:`span`,display:`block`,c:`dimmed`,size:`xs`,fw:400,visibleFrom:t,children:e})}function d9({children:e}){return V.jsxs(u9,{children:[V.jsx(n9,{size:13,role:`img`,"aria-label":`Locked:`,style:{verticalAlign:-2,marginRight:4}}),e]})}var f9=class extends S.Component{state={broken:!1};static getDerivedStateFromError(){return{broken:!0}}render(){return this.state.broken?V.jsx(m_,{p:`xl`,children:V.jsx(a9,{title:`This page could not be shown`,children:V.jsx(f_,{variant:`default`,size:`xs`,onClick:()=>location.reload(),children:`Load it again`})})}):this.props.children}};function p9(e){let{siteName:t}=x7();S.useEffect(()=>{document.title=`${e} · ${t}`},[e,t])}function m9({title:e,description:t,footer:n,children:r}){return p9(e),V.jsxs(bv,{component:`main`,maw:`27rem`,mx:`auto`,px:`md`,pt:`10vh`,pb:`xl`,children:[V.jsxs(hm,{justify:`center`,gap:`xs`,wrap:`nowrap`,children:[V.jsx(`img`,{src:g7,alt:``,width:32,height:32}),V.jsx(Eh,{fw:650,size:`lg`,children:x7().siteName})]}),V.jsxs(bv,{className:`panel`,p:`xl`,children:[V.jsxs(`div`,{"aria-live":`polite`,children:[V.jsx(ey,{order:1,size:`1.35rem`,children:e}),t&&V.jsx(Eh,{c:`dimmed`,size:`sm`,mt:4,children:t})]}),r]}),n&&V.jsx(hm,{justify:`center`,children:n})]})}var h9=V.jsx(ng,{component:m2,href:`/`,children:`Back to sign-in`}),g9=V.jsx(f_,{component:m2,href:`/`,children:`Continue`});function _9(){return V.jsxs(m9,{title:`That did not work`,children:[V.jsx(a9,{children:v7.problem}),g9]})}var v9=500,y9=S.createContext(!1);function b9(e){let t=JSON.stringify(e),[n]=I(t,v9);return n!==t}function x9({lock:e,onClick:t,...n}){let[r,i]=S.useState(!1),a=S.use(y9),o=e!==void 0||r,s=async()=>{let e=t();e instanceof Promise&&(i(!0),await e.finally(()=>i(!1)))};return V.jsx(cv,{label:e,disabled:!e,events:{hover:!0,focus:!0,touch:!0},children:V.jsx(f_,{variant:`default`,...n,"data-disabled":o||void 0,"aria-disabled":o||a,"aria-busy":r,"aria-description":e,onClick:({detail:e})=>void(o||a||e>1||s())})})}function S9({rowLabel:e,children:t,...n}){return V.jsx(x9,{size:`compact-sm`,fz:`xs`,"aria-label":`${t} ${e}`,...n,children:t})}function C9({busy:e,pristine:t,danger:n,children:r}){let i=e||t;return V.jsx(f_,{type:i?`button`:`submit`,color:n?`red`:void 0,"data-disabled":i||void 0,"aria-disabled":i,children:r})}function w9({label:e=`Actions`,choices:t}){return V.jsxs(t0,{width:280,returnFocus:!0,children:[V.jsx(t0.Target,{children:V.jsx(f_,{variant:`default`,rightSection:V.jsx(e9,{size:16,"aria-hidden":!0}),children:e})}),V.jsx(t0.Dropdown,{children:t.filter(e=>e!==!1).map(({label:e,lock:t,danger:n,run:r})=>V.jsxs(t0.Item,{c:t?`dimmed`:n?`var(--mantine-color-error)`:void 0,"aria-disabled":t!==void 0,closeMenuOnClick:!t,style:t?{cursor:`not-allowed`}:void 0,onClick:t?void 0:()=>void r(),children:[e,t&&V.jsx(d9,{children:t})]},e))})]})}function T9(){let e=[],t=0,n=new Set,r=t=>{e=t,n.forEach(e=>e())},i=e=>(n.add(e),()=>n.delete(e));return{add(n){let i=++t;return r([...e,{...n,id:i}]),()=>r(e.filter(e=>e.id!==i))},clear:()=>r([]),useItems:()=>S.useSyncExternalStore(i,()=>e)}}var E9=T9(),eS=S.createContext(null);function tS(e,t,n){let r=function(){let e=document.activeElement?.closest(`[role=menu]`)?.getAttribute(`aria-labelledby`);return e?document.getElementById(e):document.activeElement}(),i=E9.add({title:e,body:t,close:()=>{i(),n?.(),setTimeout(()=>{r?.isConnected&&r.closest(`[role=dialog]`)?r.focus():document.querySelector(`[role=dialog]`)||(r?.isConnected?r:document.querySelector(`main`))?.focus()})}})}var nS=()=>u7(S.use(eS)).close;function rS(){return V.jsx(f_,{onClick:nS(),children:`Done`})}var iS={success:`green`,warning:`yellow`,failure:`red`},aS=T9();function oS(e,t=`success`){aS.clear(),setTimeout(aS.add({text:e,colour:iS[t]}),t===`success`?4e3:1e4)}async function sS(e,t){try{await e(),await f7(),t&&oS(t)}catch(e){oS(n7.from(e).message,`failure`),await f7()}}function cS(){return V.jsx(bv,{className:`toasts`,gap:`xs`,role:`status`,children:aS.useItems().map(({id:e,text:t,colour:n})=>V.jsx(c0,{color:n,title:t,withCloseButton:!1,withBorder:!0,role:`none`},e))})}var lS=e=>JSON.stringify(Array.isArray(e)?e.toSorted():e),uS=(e,t)=>lS(e)===lS(t),dS=new n7(`Somebody else changed this while you were editing.`,{rule:`STALE_VERSION`});function fS(e,t){let[{edits:n,base:r},i]=S.useState({edits:{}}),[a,o]=S.useState(),[s,c]=S.useState(!1),l=S.useRef(e);S.useLayoutEffect(()=>{l.current=e});let u={...e,...n},d=Object.keys(n).filter(t=>!uS(n[t],e[t])),f=(e,t)=>e in n&&!uS(t[e],r?.values[e])&&!uS(t[e],n[e]),p=a?.details.rule===`STALE_VERSION`,m=p?void 0:Object.keys(e).find(e=>e===a?.details.field);function h(n,r){i(i=>({edits:{...i.edits,[n]:r},base:i.base??{values:e,version:t}})),n===m&&o(void 0)}function g(t){if(t===m)return a?.message;if(p&&f(t,e))return typeof e[t]==`string`?`Somebody else has made this “${e[t]}”.`:`Somebody else has changed this.`}let _=(e,{lock:t,hint:n}={})=>({name:e,error:g(e),disabled:t!==void 0,description:t?V.jsx(d9,{children:t}):n});return{values:u,changed:Object.fromEntries(d.map(e=>[e,n[e]])),dirty:d.length>0,version:r?.version??t,busy:s,stale:p,failure:a,formError:p||m?void 0:a?.message,set:h,errorAt:g,text:(e,t)=>({..._(e,t),"aria-invalid":g(e)!==void 0,value:u[e],onChange:t=>h(e,t.currentTarget.value)}),pick:(e,t)=>({..._(e,t),value:u[e],onChange:t=>h(e,t)}),check:(e,t)=>({..._(e,t),checked:u[e],onChange:t=>h(e,t.currentTarget.checked)}),multi:(e,t)=>({..._(e,t),value:u[e],onChange:t=>h(e,t)}),discard:()=>{i({edits:{}}),o(void 0)},rebase:()=>{i({edits:n,base:{values:e,version:t}}),o(void 0)},throwIfStale:async()=>{if(t===void 0&&(await f7(),d.some(e=>f(e,l.current))))throw dS},attempt:async e=>{c(!0),o(void 0);let t=await Promise.resolve().then(e).then(()=>void 0,e=>n7.from(e));return await f7(),c(!1),o(t),t||i(e=>({edits:Object.fromEntries(Object.entries(e.edits).filter(([t])=>e.edits[t]!==n[t]))})),!t}}}function pS(e){return Object.fromEntries(Object.entries(e).map(([e,t])=>[e,t===``?null:t]))}function mS(e,...t){return n=>{let{message:r,details:i}=n7.from(n);throw new n7(r,t.includes(i.field??``)?{...i,field:e}:i)}}function hS(e,t){if(!e)throw new n7(`Choose one from the list.`,{field:t});return e}function gS(e){return Object.fromEntries(Object.entries(e).map(([e,t])=>[e,t??``]))}function _S(e,t=e){return{add:t.filter(t=>!e.includes(t)),remove:e.filter(e=>!t.includes(e))}}function vS(e,t,n){tS(e,V.jsx(bS,{text:t,...n}))}function yS(e,t){if(!e)return t();vS(e.title,e.text,{...e,submit:()=>void t()})}function bS({text:e,submitLabel:t,cancelLabel:n=`Cancel`,danger:r=!0,submit:i,successMessage:a}){let o=fS({}),s=nS(),c=async()=>{let e=i();e instanceof Promise&&!await o.attempt(()=>e)||(s(),a&&oS(a))};return V.jsx(`form`,{"aria-busy":o.busy,onSubmit:e=>{e.preventDefault(),o.busy||c()},children:V.jsxs(bv,{children:[V.jsx(Eh,{component:`div`,size:`sm`,children:e}),o.failure&&V.jsx(a9,{children:o.failure.message}),V.jsxs(hm,{justify:`end`,gap:`xs`,children:[V.jsx(f_,{variant:`default`,onClick:s,children:n}),V.jsx(C9,{busy:o.busy,danger:r,children:t})]})]})})}var xS=new Set,SS={title:`Discard your edits?`,text:`What you have changed here is not saved.`,submitLabel:`Discard`,cancelLabel:`Keep editing`};function CS(e,t,n=SS){let r=S.use(eS),i=S.useEffectEvent(t);S.useEffect(()=>{if(!e)return;let t={dialog:r,question:n,discard:()=>i()};return xS.add(t),()=>void xS.delete(t)},[e,r,n])}var wS=()=>xS.size>0;function TS(e=[...xS]){for(let t of e)xS.delete(t),t.discard()}function ES(e,t){let n=[...xS].filter(e=>e.question&&(!t||e.dialog===t));yS(n.at(-1)?.question,()=>{TS(n),e()})}addEventListener(`beforeunload`,e=>{wS()&&e.preventDefault()});function eC({form:e,submit:t,onDone:n,loss:r,children:i,buttons:a}){let o=S.useRef(null);return S.useEffect(()=>{if(!e.failure)return;let t=e.stale?null:o.current?.querySelector(`[aria-invalid=true]`);t?t.focus():o.current?.querySelector(`[role=alert]`)?.scrollIntoView({block:`center`})},[e.failure,e.stale]),V.jsx(`form`,{ref:o,"aria-busy":e.busy,onSubmit:i=>{i.preventDefault(),i.stopPropagation(),e.busy||yS(r,()=>e.attempt(t).then(e=>e&&n?.()))},children:V.jsxs(bv,{children:[i,e.formError&&V.jsx(a9,{children:e.formError}),e.stale&&V.jsxs(xh,{color:`yellow`,title:`Somebody else changed this while you were editing`,icon:V.jsx(E7,{"aria-hidden":!0}),children:[`Nothing was overwritten. The fields that you left alone now show their changes.`,V.jsxs(hm,{gap:`xs`,mt:`xs`,children:[V.jsx(f_,{size:`xs`,variant:`default`,onClick:e.rebase,children:`Keep my edits`}),V.jsx(f_,{size:`xs`,variant:`default`,onClick:e.discard,children:`Drop my edits`})]})]}),a]})})}function tC({form:e,save:t,lock:n,loss:r,noEffect:i,children:a}){return CS(e.dirty,e.discard),V.jsxs(eC,{form:e,loss:r,submit:()=>e.throwIfStale().then(t),onDone:()=>i?oS(`Stored, but not all of it has an effect yet.`,`warning`):oS(`Saved.`),buttons:!n&&V.jsxs(hm,{gap:`xs`,className:`save-bar`,"data-dirty":e.dirty||void 0,children:[V.jsx(C9,{busy:e.busy,pristine:!e.dirty,children:`Save`}),e.dirty&&V.jsx(f_,{variant:`default`,onClick:e.discard,children:`Discard`})]}),children:[n&&V.jsx(d9,{children:n}),V.jsx(bv,{renderRoot:e=>V.jsx(`fieldset`,{...e,disabled:n!==void 0}),className:`fieldset-reset`,children:a}),i&&V.jsx(o9,{title:`No effect yet`,children:i})]})}function nC({submitLabel:e,danger:t,successMessage:n,...r}){let{form:i}=r,a=nS();return CS(i.dirty,a,i.busy?null:SS),V.jsx(eC,{...r,onDone:()=>{a(),n&&oS(n)},buttons:V.jsxs(hm,{justify:`end`,gap:`xs`,children:[V.jsx(f_,{variant:`default`,onClick:a,children:`Cancel`}),V.jsx(C9,{busy:i.busy,danger:t,children:e})]})})}function rC(){let e=p7(u3,{}).data?.outbox;return e?.transport===`FOLDER`?`No mail server is set up, so mail is only written into ${e.destination??`a folder on the server`}.`:e?.failing?`The mail server has not taken some earlier mail, so this may not arrive soon.`:void 0}function iC(){let e=rC();return e&&V.jsx(o9,{children:e})}function aC(){let e=rC();return t=>sS(async()=>{await t(),oS(e??`A link is on its way.`,e?`warning`:`success`)})}function oC(e){let t=new URLSearchParams(location.search);for(let[n,r]of Object.entries(e))r?t.set(n,r):t.delete(n);return location.pathname+(t.size?`?${t.toString()}`:``)}function sC(e){by(oC({...e,after:void 0}),{replace:!0})}function cC(){return c2(),Object.fromEntries(new URLSearchParams(location.search))}function lC(e=`/`){return TS(),location.assign(e),new Promise(()=>{})}var uC=(e=!1)=>c7(n6,{everywhere:e}).then(()=>lC());function dC({login:e,clearance:t,token:n,...r}){let[i]=I(r.value,200),a=p7(c6,i&&i===r.value?{password:i,login:e,clearance:t,token:n}:null).data?.passwordStrength,o=a?Math.max(.08,Math.min(a.acceptable?1:.4,a.score/(a.required+14))):0;return V.jsxs(bv,{gap:6,children:[V.jsx(p0,{label:`New password`,autoComplete:`new-password`,required:!0,...r}),V.jsx(S0,{size:`sm`,value:a?.acceptable?Math.max(o,.5)*100:o*100,color:a?.acceptable?`green`:`red`,"aria-label":`Password strength`}),V.jsx(`div`,{"aria-live":`polite`,children:V.jsx(u9,{children:a?a.acceptable?`Strong enough.`:[`Too weak.`,...a.advice].join(` `):`A few unrelated words make a good password.`})})]})}function fC(){let e=fS({currentPassword:``,newPassword:``});return{form:e,submit:()=>c7($,e.values),children:V.jsxs(V.Fragment,{children:[V.jsx(p0,{label:`Current password`,autoComplete:`current-password`,required:!0,"data-autofocus":!0,...e.text(`currentPassword`)}),V.jsx(dC,{...e.text(`newPassword`)})]})}}function pC(){let e=fC();return V.jsx(m9,{title:`Choose a new password`,description:`Your password has to be replaced before you can go on.`,footer:V.jsx(ng,{component:`button`,onClick:()=>void sS(uC),children:`Sign out`}),children:V.jsx(eC,{...e,buttons:V.jsx(C9,{busy:e.form.busy,children:`Change password`})})})}function mC({title:e,label:t,send:n}){let r=fS({account:``}),[i,a]=S.useState(!1),o=rC();return i?V.jsx(m9,{title:`Check your mail`,description:o?`${o} Ask an administrator.`:`If there is such an account, a link is on its way to its address.`,footer:h9}):V.jsx(m9,{title:e,description:`We will send you a link by mail.`,footer:h9,children:V.jsx(eC,{form:r,submit:()=>n(r.values.account),onDone:()=>a(!0),buttons:V.jsx(C9,{busy:r.busy,children:`Send the link`}),children:V.jsx(xv,{label:t,autoComplete:`username`,autoCapitalize:`none`,autoFocus:!0,required:!0,withAsterisk:!1,...r.text(`account`)})})})}function hC(){return V.jsx(mC,{title:`Forgot your password?`,label:`Login or e-mail`,send:e=>c7(o6,{login:e})})}function gC({token:e,kinds:t,renewAt:n,children:r}){let{data:i,failure:a}=p7(l6,{token:e});return a&&!i?V.jsx(m9,{title:`Not available`,children:V.jsx(s9,{failure:a})}):i?i.mailedLink&&t.includes(i.mailedLink.kind)?r(i.mailedLink):V.jsx(m9,{title:`This link no longer works`,description:`It has expired, was used or withdrawn, or is not complete.`,footer:h9,children:V.jsx(f_,{component:m2,href:n,children:`Ask for a new link`})}):V.jsx(i9,{})}function _C(){let{token:e}=cC(),t=fS({}),[n,r]=S.useState(!1);return e?n?V.jsx(m9,{title:`Your address is confirmed`,description:`If a new account needs approval, you will get a mail once it has it.`,children:g9}):V.jsx(gC,{token:e,kinds:[`VERIFICATION`,`EMAIL_CHANGE`],renewAt:`/verify-email`,children:({login:n})=>V.jsx(m9,{title:`Confirm your e-mail address`,description:`One click tells us that this mailbox belongs to ${n}.`,children:V.jsx(eC,{form:t,submit:()=>c7(i6,{token:e}).then(()=>r(!0)),buttons:V.jsx(C9,{busy:t.busy,children:`Confirm`})})})}):V.jsx(mC,{title:`Confirm your e-mail address`,label:`E-mail`,send:e=>c7(a6,{email:e})})}function vC(){let{token:e}=cC(),t=fS({newPassword:``}),[n,r]=S.useState(!1);return e?n?V.jsx(m9,{title:`Your password is set`,description:`You can now sign in with it.`,children:g9}):V.jsx(gC,{token:e,kinds:[`RESET`,`INVITATION`],renewAt:`/reset-password`,children:({kind:n,login:i})=>V.jsx(m9,{title:`Choose a password`,description:`It is for ${i}.`+(n===`RESET`?` Setting it signs the account out everywhere, and ends its API tokens.`:``),children:V.jsx(eC,{form:t,submit:()=>c7(s6,{token:e,...t.values}).then(()=>r(!0)),buttons:V.jsx(C9,{busy:t.busy,children:`Set password`}),children:V.jsx(dC,{autoFocus:!0,token:e,...t.text(`newPassword`)})})})}):V.jsx(hC,{})}var yC=e=>c7(u6,{}).then(()=>lC(e));function bC(){let{user:e,impersonating:t,impersonator:n}=S7();return t?V.jsxs(hm,{bg:`yellow.3`,c:`black`,px:`md`,py:6,gap:`xs`,justify:`center`,role:`status`,children:[V.jsxs(`span`,{children:[n?`${n.displayName}, you`:`You`,` are acting as `,V.jsx(`b`,{children:e.displayName}),`. The log names you both.`]}),V.jsx(f_,{size:`compact-sm`,color:`dark`,onClick:()=>ES(()=>void sS(()=>yC(`/users/${e.id}`))),children:`Back to your own account`})]}):null}function xC(){let e=S7().user.displayName;return V.jsx(m9,{title:`A new password is due`,description:`${e} can do nothing until they have chosen a new password, and you cannot choose it while you act as them.`})}function SC(){return V.jsx(m9,{title:`You no longer act as somebody else`,description:`The hour is over, or a change to either account has ended it.`,children:V.jsx(x9,{variant:`filled`,onClick:()=>yC(`/`).catch(()=>lC()),children:`Back to your own account`})})}var CC={turnstile:[`https://challenges.cloudflare.com/turnstile/v0/api.js`,`turnstile`],hcaptcha:[`https://js.hcaptcha.com/1/api.js`,`hcaptcha`],recaptcha:[`https://www.google.com/recaptcha/api.js`,`grecaptcha`]},wC;function TC([e,t]){return wC??=new Promise((n,r)=>{Object.assign(window,{captchaLoaded:()=>n(Reflect.get(window,t))}),document.head.append(Object.assign(document.createElement(`script`),{src:`${e}?render=explicit&onload=captchaLoaded`,onerror:()=>r(new n7(`The captcha could not be loaded.`))}))})}function EC(e,t){return new Promise((n,r)=>{t.throwIfAborted();let i=new Worker(new URL(`/assets/altcha.worker-DDYfbp0Z.js`,``+import.meta.url),{type:`module`});t.addEventListener(`abort`,()=>i.terminate()),i.onmessage=({data:t})=>n(btoa(JSON.stringify({...e,number:t}))),i.onerror=()=>r(new n7(`The captcha could not be solved in this browser.`)),i.postMessage(e)})}function ew(){let[e,t]=S.useState(0),[n,r]=S.useState(`hidden`),i=S.useRef(null),a=S.useRef(null);return S.useEffect(()=>{let e=new AbortController;return i.current=(async()=>{let{provider:t,challenge:n}=u7((await s7(d6,{})).captcha);if(t===`none`)return null;if(t===`altcha`){r(`working`);let t=await EC(n,e.signal);return r(`solved`),t}let o=CC[t];if(!o)throw new n7(`This site’s captcha works only on its own registration page.`);let s=document.createElement(`div`);return a.current?.replaceChildren(s),(await TC(o)).render(s,{sitekey:n.siteKey,callback:e=>void(i.current=Promise.resolve(e))}),null})(),i.current.catch(t=>e.signal.aborted||r(n7.from(t))),()=>e.abort()},[e]),{withAnswer:async n=>{try{await n(await i.current)}catch(n){throw t(e+1),n}},widget:V.jsxs(`div`,{children:[V.jsx(`div`,{ref:a}),n instanceof n7&&V.jsx(a9,{children:n.message}),(n===`working`||n===`solved`)&&V.jsxs(hm,{gap:`xs`,wrap:`nowrap`,"aria-live":`polite`,children:[n===`solved`?V.jsx(r9,{size:18,color:`var(--mantine-color-green-text)`,"aria-hidden":!0}):V.jsx(Tp,{size:18}),V.jsx(u9,{children:n===`solved`?`Your browser has passed the robot check.`:`Checking that you are not a robot…`})]})]})}}function tw(){let[e,t]=S.useState(!1),n=rC();return x7().registrationOpen?e?V.jsx(m9,{title:`Check your mail`,description:n?`${n} Ask an administrator.`:`We have written to you. The mail says whether anything is left to do before you can sign in.`,footer:V.jsx(ng,{component:m2,href:`/verify-email`,children:`Nothing arrived?`}),children:g9}):V.jsx(nw,{onDone:()=>t(!0)}):V.jsx(m9,{title:`Registration is closed`,description:`Ask an administrator for an account.`,footer:h9})}function nw({onDone:e}){let t=fS({login:``,email:``,password:``,firstName:``,lastName:``}),n=ew();return V.jsx(m9,{title:`Create an account`,footer:h9,children:V.jsxs(eC,{form:t,submit:()=>n.withAnswer(e=>c7(r6,{input:{...t.values,captcha:e}})),onDone:e,buttons:V.jsx(C9,{busy:t.busy,children:`Create account`}),children:[V.jsxs(gv,{cols:2,children:[V.jsx(xv,{label:`First name`,autoComplete:`given-name`,autoFocus:!0,...t.text(`firstName`)}),V.jsx(xv,{label:`Last name`,autoComplete:`family-name`,...t.text(`lastName`)})]}),V.jsx(xv,{label:`E-mail`,type:`email`,autoComplete:`email`,required:!0,...t.text(`email`)}),V.jsx(xv,{label:`Login`,autoComplete:`username`,autoCapitalize:`none`,required:!0,...t.text(`login`)}),V.jsx(dC,{label:`Password`,login:t.values.login,...t.text(`password`)}),n.widget]})})}function rw(e){let t=Array.from(new Uint8Array(e),e=>String.fromCharCode(e)).join(``);return btoa(t).replaceAll(`+`,`-`).replaceAll(`/`,`_`).replaceAll(`=`,``)}function iw(e){let t=e.response,n=e;return{id:e.id,rawId:rw(e.rawId),type:e.type,authenticatorAttachment:e.authenticatorAttachment??void 0,clientExtensionResults:n.getClientExtensionResults?.()??{},response:{...Object.fromEntries([`clientDataJSON`,`attestationObject`,`authenticatorData`,`signature`,`userHandle`].map(e=>[e,t[e]?rw(t[e]):void 0])),transports:t.getTransports?.()}}}async function aw(e){if(!(`PublicKeyCredential`in window&&`parseRequestOptionsFromJSON`in PublicKeyCredential))throw new n7(`Passkeys need an up-to-date browser and an https address.`);let t=await e().catch(e=>{let t=e instanceof Error?e.name:``;if(t===`NotAllowedError`)return null;throw t===`SecurityError`?new n7(`Passkeys do not work at this address of the site.`):t===`InvalidStateError`?new n7(`This device has a passkey for your account already.`):e});if(!t)throw new n7(`No passkey was used: it was cancelled, or took too long.`);return iw(t)}async function ow(e=!1){let{challenge:t,options:n}=u7((await c7(e6,{})).startPasskeySignIn);await c7(t6,{challenge:t,response:await aw(()=>navigator.credentials.get({publicKey:PublicKeyCredential.parseRequestOptionsFromJSON(n)})),remember:e})}var sw=()=>location.pathname+location.search,cw={EXPIRED:`Your session has run out of time.`,REVOKED:`Your session was ended from elsewhere, by you or by an administrator.`,PASSWORD_CHANGED:`Your session has ended because the account’s password was changed.`,BANNED:`Your session has ended because an administrator has locked the account.`,DELETED:`Your session has ended because the account was deleted.`,IMPERSONATION_ENDED:`You no longer act as somebody else.`,UNKNOWN:`Your session has ended.`};function lw({ended:e}){let{providers:t,registrationOpen:n,passkeysAvailable:r}=x7(),[i,a]=S.useState(()=>new URLSearchParams(location.hash.slice(1)).get(`challenge`)),[o,s]=S.useState(!1),c=aC(),l=fS({login:e?.kept?.user.login??``,password:``,provider:``});if(S.useEffect(()=>history.replaceState(history.state,``,sw()),[]),i)return V.jsx(dw,{challenge:i,remember:o,onBack:()=>a(null)});let u=t.filter(e=>!e.startUrl).map(({key:e,name:t})=>({value:e,label:t}));return V.jsxs(m9,{title:`Sign in`,footer:n&&V.jsx(ng,{href:`/register`,children:`Create an account`}),children:[e&&V.jsxs(o9,{children:[cw[e.reason],e.kept&&` Sign in again as ${e.kept.user.login} to go on with what you were typing.`]}),V.jsxs(eC,{form:l,submit:async()=>{let e={...l.values,provider:l.values.provider||null,remember:o,cookie:!0};a((await c7(T3,{input:e})).signIn?.challenge??null)},buttons:V.jsxs(V.Fragment,{children:[l.failure?.details.status===`PENDING_VERIFICATION`&&V.jsx(x9,{onClick:()=>c(()=>c7(a6,{email:l.values.login})),children:`Send the link again`}),V.jsx(C9,{busy:l.busy,children:`Sign in`})]}),children:[u.length>0&&V.jsx(i0,{label:`Account`,data:[{value:``,label:`This site`},...u],...l.text(`provider`)}),V.jsx(xv,{label:`Login or e-mail`,autoComplete:`username`,autoCapitalize:`none`,autoFocus:!0,required:!0,withAsterisk:!1,...l.text(`login`)}),V.jsx(p0,{label:`Password`,autoComplete:`current-password`,required:!0,withAsterisk:!1,...l.text(`password`)}),V.jsxs(hm,{justify:`space-between`,gap:`xs`,children:[V.jsx(r_,{label:`Stay signed in`,checked:o,onChange:e=>s(e.currentTarget.checked)}),e?.kept?V.jsx(ng,{href:`/forgot-password`,target:`_blank`,children:`Forgot your password?`}):V.jsx(ng,{component:m2,href:`/forgot-password`,children:`Forgot your password?`})]})]}),(r||t.some(({startUrl:e})=>e))&&V.jsx(v_,{label:`or`}),r&&V.jsx(uw,{onClick:()=>void l.attempt(()=>ow(o))}),t.map(({key:t,name:n,startUrl:r})=>r&&V.jsxs(f_,{variant:`default`,component:`a`,target:e?.kept&&`_blank`,href:`${r}?${new URLSearchParams({return:sw(),remember:String(o)}).toString()}`,children:[`Continue with `,n]},t))]})}function uw({onClick:e}){return V.jsx(f_,{variant:`default`,leftSection:V.jsx(t9,{size:18,"aria-hidden":!0}),onClick:e,children:`Use a passkey`})}function dw({challenge:e,remember:t,onBack:n}){let{passkeysAvailable:r}=x7(),i=fS({code:``});return V.jsxs(m9,{title:`One more step`,description:`Enter the code from your authenticator app, or one of your recovery codes.`,footer:V.jsx(ng,{component:`button`,onClick:n,children:`Back to sign-in`}),children:[V.jsx(eC,{form:i,submit:()=>c7(E3,{challenge:e,...i.values}),buttons:V.jsx(C9,{busy:i.busy,children:`Continue`}),children:V.jsx(xv,{label:`Code`,autoComplete:`one-time-code`,autoFocus:!0,required:!0,withAsterisk:!1,...i.text(`code`)})}),r&&V.jsxs(V.Fragment,{children:[V.jsx(v_,{label:`or`}),V.jsx(uw,{onClick:()=>void i.attempt(()=>ow(t))})]})]})}function fw(e,t){let n=t?.viewer.user;if(n)return{answer:t,viewer:{...t.viewer,user:n}};let r=t?.endedSession?.reason??(e.viewer&&`UNKNOWN`);return{answer:t,ended:e.ended??(r&&{reason:r,kept:wS()?e.viewer:void 0})}}function pw(){let e=p7(t3,{}),[t,n]=S.useState({});e.data!==t.answer&&n(fw(t,e.data));let r=t.viewer?.user.id;return S.useLayoutEffect(()=>function(e){i7=e?{"x-expected-user":e}:{}}(r),[r]),{query:e,viewer:t.viewer,ended:t.ended}}var mw=`modulepreload`,hw=function(e){return`/`+e},gw={},_w={},vw=function(e){return e.pathname.endsWith(`.css`)},yw=function(e,t,n){if(t in e)return e[t];let r=n();if(!r){e[t]=void 0;return}let i=r.then(()=>{e[t]=void 0},n=>{throw delete e[t],n});return e[t]=i,i},bw=function(e,t,n){let r=Promise.resolve();if(t&&t.length>0){let e,i=document.querySelector(`meta[property=csp-nonce]`),a=i?.nonce||i?.getAttribute(`nonce`);r=function(e){return Promise.all(e.map(e=>Promise.resolve(e).then(e=>({status:`fulfilled`,value:e}),e=>({status:`rejected`,reason:e}))))}(t.map(t=>{var r;t=hw(t,n);let i=(r=t,import.meta.resolve?new URL(import.meta.resolve(r)):new URL(r,import.meta.url)),o=vw(i);return yw(gw,i.href,()=>{if(e===void 0){e={all:new Set,styles:new Set};let t=document.getElementsByTagName(`link`);for(let n=t.length-1;n>=0;n--){let r=t[n];e.all.add(r.href),r.rel===`stylesheet`&&e.styles.add(r.href)}}let t=o?e.styles:e.all,n=o?_w[i.href]:void 0;if(!n&&t.has(i.href))return;let r=document.createElement(`link`);if(r.rel=o?`stylesheet`:mw,o||(r.as=`script`),r.crossOrigin=``,r.href=i.href,a&&r.setAttribute(`nonce`,a),n&&delete _w[i.href],n?.isConnected?n.replaceWith(r):document.head.appendChild(r),o)return new Promise((e,t)=>{let n=a=>{r.removeEventListener(`load`,n),r.removeEventListener(`error`,n),a.type===`error`?(_w[i.href]=r,t(Error(`Unable to preload CSS for ${i}`))):e(a)};r.addEventListener(`load`,n),r.addEventListener(`error`,n)})})}).filter(e=>e!==void 0))}function i(e){let t=new Event(`vite:preloadError`,{cancelable:!0});if(t.payload=e,window.dispatchEvent(t),!t.defaultPrevented)throw e}return r.then(t=>{for(let e of t||[])e.status===`rejected`&&i(e.reason);return e().catch(i)})},xw=S.lazy(()=>bw(()=>import(`./Shell-9pyUiuJv.js`),[])),Sw={defaultProps:{inputWrapperOrder:[`label`,`input`,`error`,`description`]}},Cw={transitionProps:{duration:0}},ww={fontFamily:`"Inter Variable", system-ui, sans-serif`,primaryColor:`indigo`,primaryShade:8,defaultRadius:`md`,respectReducedMotion:!0,cursorType:`pointer`,headings:{fontWeight:`650`,sizes:{h1:{fontSize:`1.6rem`},h2:{fontSize:`1.05rem`},h3:{fontSize:`0.95rem`}}},components:{InputWrapper:Sw,Anchor:{defaultProps:{inherit:!0}},Badge:{defaultProps:{variant:`light`,tt:`none`,radius:`sm`,fw:600}},Menu:{defaultProps:{...Cw,withinPortal:!1,withInitialFocusPlaceholder:!1,position:`bottom-end`,shadow:`md`}},Select:{defaultProps:{comboboxProps:{withinPortal:!1,floatingStrategy:`fixed`,shadow:`md`,keepMounted:!1,position:`bottom-start`}}},Tooltip:{defaultProps:{...Cw,multiline:!0,maw:300,withinPortal:!1,floatingStrategy:`fixed`}}}},Tw=()=>({variables:{},light:{"--mantine-color-dimmed":`#5a626b`,"--mantine-color-placeholder":`#69717a`,"--mantine-color-error":`#c22525`,"--mantine-color-red-filled":`#c92a2a`,"--mantine-color-red-filled-hover":`#b02525`,"--mantine-color-indigo-light-color":`#2b3fa3`,"--mantine-color-red-light-color":`#a61e1e`,"--mantine-color-green-light-color":`#1b6b2d`,"--mantine-color-yellow-light-color":`#7a4a00`,"--canvas":`#f6f7f9`,"--line":`#e2e5e9`},dark:{"--mantine-color-dimmed":`#a9adb3`,"--mantine-color-placeholder":`#9a9ea5`,"--mantine-color-error":`#ff8787`,"--mantine-color-anchor":`#91a7ff`,"--mantine-color-red-filled":`#c92a2a`,"--mantine-color-red-filled-hover":`#b02525`,"--canvas":`#1a1a1b`,"--line":`#3b3b3d`}}),Ew=()=>location.pathname+location.search;function eT(e,t){e!==Ew()&&ES(()=>by(e,t))}function tT(e){TS(),eT(e)}_m(v7.styleNonce),function(){let e=()=>({url:Ew(),state:history.state}),t=e();for(let n of[`pushState`,`replaceState`])addEventListener(n,()=>t=e());addEventListener(`popstate`,n=>{!wS()||Ew()===t.url?t=e():(n.stopImmediatePropagation(),history.pushState(t.state,``,t.url),ES(()=>history.back()))})}(),function(){let e=null;addEventListener(`click`,t=>{let n=t.target instanceof Element?t.target.closest(`a, button, input, label, summary`):null;t.detail===1&&(e=n),t.detail<2||!n||n===e||(t.preventDefault(),t.stopPropagation())},{capture:!0})}();var nT=document.getElementById(`console`);nT&&iy.createRoot(nT).render(V.jsx(Tr,{theme:ww,cssVariablesResolver:Tw,defaultColorScheme:`auto`,getStyleNonce:()=>v7.styleNonce,children:V.jsx(u2,{aroundNav:(e,t,n)=>eT(t,n),children:V.jsx(function(){let e=s2()[0].replace(/\/$/,``),{query:t,viewer:n,ended:r}=pw(),i=p7(e3,{}),a=x7();S.useEffect(()=>{let e=()=>void(document.hidden||f7());return document.addEventListener(`visibilitychange`,e),()=>document.removeEventListener(`visibilitychange`,e)},[]);let o=t.loading||i.loading?V.jsx(i9,{}):t.data?v7.problem&&e.startsWith(`/auth/`)?V.jsx(_9,{}):e===`/verify-email`?V.jsx(_C,{}):e===`/reset-password`?V.jsx(vC,{}):n?.user.mustChangePassword?n.impersonating?V.jsx(xC,{}):V.jsx(pC,{}):n?null:r?.reason===`IMPERSONATION_ENDED`?V.jsx(SC,{}):e===`/register`?V.jsx(tw,{}):e===`/forgot-password`?V.jsx(hC,{}):V.jsx(lw,{ended:r}):V.jsx(m9,{title:`Not available`,children:V.jsx(s9,{failure:t.failure})}),s=o?r?.kept:n,c=s?.user.id;return S.useEffect(()=>E9.clear,[c]),V.jsxs(y7,{value:i.data?{...i.data.systemSettings,providers:i.data.providers??[]}:a,children:[V.jsx(f9,{children:V.jsxs(b7,{value:n??s??null,children:[o&&n?.impersonating&&V.jsx(`header`,{children:V.jsx(bC,{})}),o,s&&V.jsx(S.Activity,{mode:o?`hidden`:`visible`,children:V.jsx(S.Suspense,{fallback:V.jsx(i9,{}),children:V.jsx(xw,{})})},c)]})}),V.jsx(cS,{})]})},{})})}));export{w7 as $,c as $a,hm as $i,nx as $n,e4 as $r,r8 as $t,oS as A,_t as Aa,s2 as Ai,Sx as An,_b as Ar,rb as At,y9 as B,le as Ba,f_ as Bi,v6 as Bn,i5 as Br,Tx as Bt,pS as C,Tn as Ca,v2 as Ci,p6 as Cn,bx as Cr,p5 as Ct,hS as D,B as Da,_2 as Di,b6 as Dn,w4 as Dr,fx as Dt,gS as E,xt as Ea,m2 as Ei,lx as En,x4 as Er,_5 as Et,nS as F,it as Fa,S0 as Fi,eb as Fn,d4 as Fr,a4 as Ft,f9 as G,N as Ga,ig as Gi,t4 as Gn,xx as Gr,m3 as Gt,p9 as H,ne as Ha,vg as Hi,c3 as Hn,n5 as Hr,f8 as Ht,x9 as I,L as Ia,p0 as Ii,_6 as In,o4 as Ir,l3 as It,d9 as J,A as Ja,xh as Ji,E4 as Jn,ob as Jr,h3 as Jt,s9 as K,ee as Ka,ng as Ki,w6 as Kn,e5 as Kr,v3 as Kt,w9 as L,I as La,i0 as Li,g6 as Ln,o5 as Lr,fb as Lt,rS as M,ct as Ma,xv as Mi,l5 as Mn,C4 as Mr,T2 as Mt,E9 as N,ot as Na,bv as Ni,nb as Nn,ex as Nr,gx as Nt,fS as O,yt as Oa,p2 as Oi,h8 as On,dx as Or,w2 as Ot,tS as P,st as Pa,gv as Pi,hb as Pn,ux as Pr,hx as Pt,e9 as Q,g as Qa,vm as Qi,r4 as Qn,_8 as Qr,S6 as Qt,S9 as R,de as Ra,t0 as Ri,tb as Rn,t5 as Rr,Cx as Rt,yS as S,Sn as Sa,b3 as Si,g4 as Sn,o8 as Sr,m5 as St,mS as T,dn as Ta,C2 as Ti,m6 as Tn,gb as Tr,v5 as Tt,l9 as U,P as Ua,cg as Ui,Sb as Un,s8 as Ur,g3 as Ut,b9 as V,te as Va,r_ as Vi,h6 as Vn,u4 as Vr,Ex as Vt,a9 as W,re as Wa,ag as Wi,Cb as Wn,t8 as Wr,_3 as Wt,c9 as X,C as Xa,_h as Xi,m8 as Xn,f4 as Xr,r5 as Xt,u9 as Y,w as Ya,vh as Yi,m4 as Yn,h4 as Yr,mb as Yt,o9 as Z,x as Za,mh as Zi,y6 as Zn,g8 as Zr,p4 as Zt,tC as _,W as _a,b8 as _i,f3 as _n,w8 as _r,f5 as _t,ow as a,Ef as aa,C6 as ai,E2 as an,n8 as ar,p7 as at,CS as b,pr as ba,C3 as bi,i3 as bn,E6 as br,g5 as bt,fC as c,ef as ca,lb as ci,a8 as cn,px as cr,n7 as ct,sC as d,ma as da,C8 as di,c4 as dn,c8 as dr,c7 as dt,dm as ea,_x as ei,cb as en,v8 as er,b7 as et,oC as f,K as fa,i4 as fi,tx as fn,yx as fr,s7 as ft,nC as g,ra as ga,y8 as gi,d3 as gn,l4 as gr,x5 as gt,aC as h,oa as ha,n4 as hi,ib as hn,v4 as hr,h5 as ht,aw as i,ap as ia,T4 as ii,T8 as in,xb as ir,f7 as it,eS as j,lt as ja,ey as ji,c5 as jn,vb as jr,vx as jt,sS as k,vt as ka,g2 as ki,x6 as kn,o3 as kr,p3 as kt,lC as l,Td as la,Eb as li,db as ln,p8 as lr,u7 as lt,iC as m,G as ma,cx as mi,ox as mn,s5 as mr,t7 as mt,eT as n,_p as na,b4 as ni,S4 as nn,yb as nr,S7 as nt,bC as o,bf as oa,i8 as oi,T6 as on,a5 as or,m7 as ot,cC as p,sa as pa,E8 as pi,x8 as pn,_4 as pr,r7 as pt,i9 as q,j as qa,Eh as qi,ub as qn,s4 as qr,y3 as qt,uw as r,sp as ra,sx as ri,mx as rn,bb as rr,g7 as rt,dC as s,mf as sa,d8 as si,l8 as sn,wb as sr,h7 as st,tT as t,om as ta,ix as ti,Tb as tn,s3 as tr,x7 as tt,uC as u,ou as ua,S8 as ui,e8 as un,rx as ur,l7 as ut,eC as v,Er as va,S3 as vi,r3 as vn,ab as vr,u5 as vt,_S as w,wn as wa,S2 as wi,f6 as wn,ax as wr,b5 as wt,vS as x,nr as xa,x3 as xi,a3 as xn,u8 as xr,S5 as xt,ES as y,U as ya,w3 as yi,n3 as yn,sb as yr,y5 as yt,C9 as z,ue as za,m_ as zi,y4 as zn,pb as zr,wx as zt};